import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { ALL_INTEGERS, HALF, ONE } from "../shared/limits.js";
import { copysign } from "./sign.js";

/**
 * The greatest integer that is at most `x`.
 * @example floor(from("-1.5")); // -2
 */
export const floor: (x: Float) => Float = backend.floor;

/**
 * The least integer that is at least `x`.
 * @example ceil(from("-1.5")); // -1
 */
export const ceil: (x: Float) => Float = backend.ceil;

/**
 * `x` without its fraction.
 * @example trunc(from("-1.5")); // -1
 */
export const trunc: (x: Float) => Float = backend.trunc;

/**
 * The nearest integer. Halves go away from zero, unlike `Math.round`'s.
 * @example round(from("-2.5")); // -3
 */
export function round(x: Float): Float {
  const whole = trunc(x);
  return backend.le(HALF, backend.abs(backend.sub(x, whole))) ? backend.add(whole, copysign(ONE, x)) : whole;
}

/**
 * The nearest integer. Halves go to the even one.
 * @example roundTiesEven(from("2.5")); // 2
 */
export function roundTiesEven(x: Float): Float {
  const magnitude = backend.abs(x);
  if (!backend.lt(magnitude, ALL_INTEGERS)) return backend.coerce(x);
  // The sum has no room for a fraction, so the addition does the rounding.
  return copysign(backend.sub(backend.add(magnitude, ALL_INTEGERS), ALL_INTEGERS), x);
}

/**
 * `x - trunc(x)`, which is exact: +0 for an integer, and NaN for an infinity.
 * @example fract(from("-1.25")); // -0.25
 */
export function fract(x: Float): Float {
  return backend.sub(x, trunc(x));
}
