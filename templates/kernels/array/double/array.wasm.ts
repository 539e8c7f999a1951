// Whole chunks of doubles, two at a time. WebAssembly has no fused multiply-add, so `mulAdd` is left to a plain loop.
import { A, RESULT } from "@binade/memory/kernels/slots";
import { canonicalSingles } from "../native/nan";
import { read, write } from "./lanes";

export * from "../native/arithmetic";
export { copy as fromFloat64, copy as toFloat64 } from "../native/arithmetic";
export * from "@binade/memory/kernels/slots";

export function fromFloat32(count: i32): void {
  let i = 0;
  do write(RESULT, i, f64x2.promote_low_f32x4(v128.load64_zero(A + 4 * i)));
  while ((i += 2) < count);
}

export function toFloat32(count: i32): void {
  let i = 0;
  do {
    v128.store64_lane(RESULT + 4 * i, canonicalSingles(f32x4.demote_f64x2_zero(read(A, i))), 0);
  } while ((i += 2) < count);
}
