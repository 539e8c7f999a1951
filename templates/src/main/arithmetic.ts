import * as exact from "@binade/exact/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { HALF, MAX_SAFE_INTEGER, ONE, ZERO } from "../shared/limits.js";
import { FORMAT } from "../shared/parameters.js";
import { roundedSum } from "../shared/sum.js";

/**
 * `a + b`.
 * @example add(from("0.5"), ONE); // 1.5
 */
export const add: (a: Float, b: Float) => Float = backend.add;

/**
 * `a - b`.
 * @example sub(ONE, TWO); // -1
 */
export const sub: (a: Float, b: Float) => Float = backend.sub;

/**
 * `a * b`.
 * @example mul(MAX, TWO); // Infinity
 */
export const mul: (a: Float, b: Float) => Float = backend.mul;

/**
 * `a / b`.
 * @example div(ONE, TWO); // 0.5
 */
export const div: (a: Float, b: Float) => Float = backend.div;

/**
 * `a % b`: what is left after the quotient is rounded towards zero. It is exact, and has the sign of `a`.
 * @example rem(from(-7), from(4)); // -3
 */
export const rem: (a: Float, b: Float) => Float = backend.rem;

/**
 * `-x`.
 * @example neg(ZERO); // -0
 */
export const neg: (x: Float) => Float = backend.neg;

/**
 * The magnitude of `x`.
 * @example abs(NEG_ONE); // 1
 */
export const abs: (x: Float) => Float = backend.abs;

/**
 * The square root of `x`; NaN below zero.
 * @example sqrt(from(9)); // 3
 */
export const sqrt: (x: Float) => Float = backend.sqrt;

/**
 * `a * b + c`, rounded once.
 * @example mulAdd(MAX, TWO, MIN); // MAX: the product does not overflow
 */
export const mulAdd: (a: Float, b: Float, c: Float) => Float = backend.mulAdd;

/**
 * `a * a + b * b`, rounded once.
 * @example sumOfSquares(from(3), from(4)); // 25
 */
export const sumOfSquares: (a: Float, b: Float) => Float = backend.sumOfSquares;

/**
 * `1 / x`.
 * @example recip(from(4)); // 0.25
 */
export function recip(x: Float): Float {
  return div(ONE, x);
}

/**
 * `x * x`.
 * @example square(from(-3)); // 9
 */
export function square(x: Float): Float {
  return mul(x, x);
}

/**
 * `a * a + c`, rounded once.
 * @example squareAdd(from(3), ONE); // 10
 */
export function squareAdd(a: Float, c: Float): Float {
  return mulAdd(a, a, c);
}

/**
 * The integer `q` for which `a - q * b` is at least 0 and below `|b|`, rounded once. A zero has the sign of `a / b`.
 * @example divEuclid(from(-7), from(4)); // -2
 */
export function divEuclid(a: Float, b: Float): Float {
  const rounded = div(a, b);
  if (!backend.isFinite(a) || backend.isNaN(b) || backend.isZero(b)) return rounded;

  // Rounding is monotonic, so a quotient that is no integer lies between the same two integers as the true one.
  if (!backend.eq(backend.trunc(rounded), rounded)) {
    return backend.isSignNegative(b) ? backend.ceil(rounded) : backend.floor(rounded);
  }
  // A short integer is within 1/2 of the true quotient, and the sign of what it leaves shows on which side.
  if (backend.isFinite(b) && backend.le(abs(rounded), MAX_SAFE_INTEGER)) {
    if (!backend.lt(mulAdd(neg(rounded), b, a), ZERO)) return rounded;
    return backend.isSignNegative(b) ? add(rounded, ONE) : sub(rounded, ONE);
  }
  return backend.pack(exact.divEuclid(backend.unpack(a), backend.unpack(b), FORMAT.precision));
}

/**
 * The remainder that goes with `divEuclid`, rounded once. It is never negative, nor -0.
 * @example remEuclid(from(-7), from(4)); // 1
 */
export function remEuclid(a: Float, b: Float): Float {
  const remainder = rem(a, b);
  return backend.lt(remainder, ZERO) ? add(remainder, abs(b)) : abs(remainder);
}

/**
 * IEEE 754's remainder: `a - n * b` for the integer `n` nearest to `a / b`, ties to even. It is exact, and a zero has
 * the sign of `a`.
 * @example remainder(from(7), from(4)); // -1
 */
export const remainder: (a: Float, b: Float) => Float = backend.remainder;

/**
 * `(a + b) / 2`, rounded once.
 * @example midpoint(MAX, MAX); // MAX: the sum does not overflow
 */
export function midpoint(a: Float, b: Float): Float {
  // Halving rounds only where the sum is so small that it was exact; and a sum overflows only if halving is exact.
  const total = add(a, b);
  return backend.isFinite(total) ? mul(total, HALF) : add(mul(a, HALF), mul(b, HALF));
}

/**
 * `a - b` if `a` is the greater, and otherwise 0: C's `fdim`.
 * @example absSub(ONE, TWO); // 0
 */
export function absSub(a: Float, b: Float): Float {
  return backend.le(a, b) ? ZERO : sub(a, b);
}

/**
 * The exact sum, rounded once, so the order does not matter. The sum of nothing is 0.
 * @example sum([MAX, ONE, MIN]); // 1
 */
export function sum(values: Iterable<Float>): Float {
  return roundedSum(values, "nearestEven");
}

/**
 * The product from left to right, rounded at each step. The product of nothing is 1.
 * @example product([TWO, from(3), from(4)]); // 24
 */
export function product(values: Iterable<Float>): Float {
  let result = ONE;
  for (const value of values) result = mul(result, value);
  return result;
}
