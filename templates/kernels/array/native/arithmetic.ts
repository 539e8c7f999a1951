// Each function takes `count` elements from the operands' slots, and fills the result's. `count` is never 0, and the
// loops test it last, since only then does V8 move vector constants out of them.
import { A, B, RESULT } from "@binade/memory/kernels/slots";
import { Lane, read, write } from "./lanes";

const LANES: i32 = 16 / sizeof<Lane>();

export function add(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.add<Lane>(read(A, i), read(B, i)));
  while ((i += LANES) < count);
}

export function sub(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.sub<Lane>(read(A, i), read(B, i)));
  while ((i += LANES) < count);
}

export function mul(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.mul<Lane>(read(A, i), read(B, i)));
  while ((i += LANES) < count);
}

export function div(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.div<Lane>(read(A, i), read(B, i)));
  while ((i += LANES) < count);
}

export function sqrt(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.sqrt<Lane>(read(A, i)));
  while ((i += LANES) < count);
}

export function abs(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.abs<Lane>(read(A, i)));
  while ((i += LANES) < count);
}

export function neg(count: i32): void {
  let i = 0;
  do write(RESULT, i, v128.neg<Lane>(read(A, i)));
  while ((i += LANES) < count);
}

/** Changes nothing but NaNs, which become the one NaN. */
export function copy(count: i32): void {
  let i = 0;
  do write(RESULT, i, read(A, i));
  while ((i += LANES) < count);
}
