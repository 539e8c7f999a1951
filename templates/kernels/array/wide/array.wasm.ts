// The limb kernels over whole chunks. Each function takes `count` elements from the operands' slots.
import { A, B, C, RESULT } from "@binade/memory/kernels/slots";
import { BYTES } from "../format";
import * as element from "./element";

export * from "@binade/memory/kernels/slots";
export * from "./widen";

export function add(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.add(RESULT + at, A + at, B + at);
}

export function sub(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.sub(RESULT + at, A + at, B + at);
}

export function mul(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.mul(RESULT + at, A + at, B + at);
}

export function div(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.div(RESULT + at, A + at, B + at);
}

export function mulAdd(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.mulAdd(RESULT + at, A + at, B + at, C + at);
}

export function sqrt(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.squareRoot(RESULT + at, A + at);
}

export function abs(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.magnitude(RESULT + at, A + at);
}

export function neg(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.neg(RESULT + at, A + at);
}

export function copy(count: i32): void {
  for (let at = 0; at < BYTES * count; at += BYTES) element.copy(RESULT + at, A + at);
}
