// Arithmetic by way of `@binade/exact`, for what a family leaves over. `T` is its own type of value.
import type { Rounding } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import { pack } from "../shared/backend/index.js";
import { operand } from "../shared/math/by-exact.js";
import { FORMAT } from "../shared/parameters.js";
import { checkRounding } from "./direction.js";

/** `x` rounded into the format. */
export function packRounded<T>(x: exact.Unpacked, rounding: Rounding): T {
  checkRounding(rounding);
  return pack(exact.round(x, FORMAT, rounding)) as T;
}

/** Terms that cancel leave +0, but -0 under "floor". That is the mirror image, so the sum is taken of their negatives. */
export function mirrorFor(rounding: Rounding): (x: exact.Unpacked) => exact.Unpacked {
  return rounding === "floor" ? exact.neg : (x) => x;
}

function packSum<T>(a: exact.Unpacked, b: exact.Unpacked, rounding: Rounding): T {
  const mirror = mirrorFor(rounding);
  return packRounded(mirror(exact.shortAdd(mirror(a), mirror(b), FORMAT.precision)), rounding);
}

/** `a + b`. */
export function add<T>(a: T, b: T, rounding: Rounding): T {
  return packSum(operand(a), operand(b), rounding);
}

/** `a - b`. */
export function sub<T>(a: T, b: T, rounding: Rounding): T {
  return packSum(operand(a), exact.neg(operand(b)), rounding);
}

/** `a * b`. */
export function mul<T>(a: T, b: T, rounding: Rounding): T {
  return packRounded(exact.mul(operand(a), operand(b)), rounding);
}

/** `a / b`. */
export function div<T>(a: T, b: T, rounding: Rounding): T {
  return packRounded(exact.div(operand(a), operand(b), FORMAT.precision), rounding);
}

/** The square root of `x`. */
export function sqrt<T>(x: T, rounding: Rounding): T {
  return packRounded(exact.sqrt(operand(x), FORMAT.precision), rounding);
}

/** `a * b + c`. */
export function mulAdd<T>(a: T, b: T, c: T, rounding: Rounding): T {
  return packSum(exact.mul(operand(a), operand(b)), operand(c), rounding);
}

/** `a * a + b * b`. */
export function sumOfSquares<T>(a: T, b: T, rounding: Rounding): T {
  return packRounded(exact.shortSumOfSquares(operand(a), operand(b), FORMAT.precision), rounding);
}
