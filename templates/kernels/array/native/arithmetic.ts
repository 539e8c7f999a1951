// Each function takes `count` elements from the operands' slots, and fills the result's.
import { A, B, RESULT } from "../slots";
import { Lane, read, write } from "./lanes";

const LANES: i32 = 16 / sizeof<Lane>();

export function add(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.add<Lane>(read(A, i), read(B, i)));
}

export function sub(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.sub<Lane>(read(A, i), read(B, i)));
}

export function mul(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.mul<Lane>(read(A, i), read(B, i)));
}

export function div(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.div<Lane>(read(A, i), read(B, i)));
}

export function sqrt(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.sqrt<Lane>(read(A, i)));
}

export function abs(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.abs<Lane>(read(A, i)));
}

export function neg(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, v128.neg<Lane>(read(A, i)));
}

/** Changes nothing but NaNs, which become the one NaN. */
export function copy(count: i32): void {
  for (let i = 0; i < count; i += LANES) write(RESULT, i, read(A, i));
}
