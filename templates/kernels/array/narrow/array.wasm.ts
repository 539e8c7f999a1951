// Whole chunks of a narrow format, four elements at a time.
import { A, B, C, RESULT } from "@binade/memory/kernels/slots";
import { canonicalDoubles, canonicalSingles } from "../native/nan";
import { fusedLanes, high, low } from "./fused";
import { read, singlesOf, write } from "./lanes";

export * from "../native/arithmetic";
export * from "@binade/memory/kernels/slots";

export function mulAdd(count: i32): void {
  let i = 0;
  do write(RESULT, i, fusedLanes(read(A, i), read(B, i), read(C, i)));
  while ((i += 4) < count);
}

export function fromFloat32(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.load(A + 4 * i));
  while ((i += 4) < count);
}

export function fromFloat64(count: i32): void {
  let i = 0;
  do write(RESULT, i, singlesOf(v128.load(A + 8 * i), v128.load(A + 8 * i, 16)));
  while ((i += 4) < count);
}

export function toFloat32(count: i32): void {
  let i = 0;
  do v128.store(RESULT + 4 * i, canonicalSingles(read(A, i)));
  while ((i += 4) < count);
}

export function toFloat64(count: i32): void {
  let i = 0;
  do {
    const x = read(A, i);
    v128.store(RESULT + 8 * i, canonicalDoubles(low(x)));
    v128.store(RESULT + 8 * i, canonicalDoubles(high(x)), 16);
  } while ((i += 4) < count);
}
