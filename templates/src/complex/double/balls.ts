// The double-doubles of the real math, and a sum of two products.
import * as doubles from "@binade/doubles";
import { LARGE, SMALL } from "../../shared/backend/double/fused.js";
import * as balls from "../../shared/math/double/ball.js";
import type { Ball } from "../../shared/math/double/ball.js";
import { apart } from "./apart.js";
import * as rounding from "./rounding.js";

export { add, type Ball, div, mul, plus, point, product, scale, sqrt } from "../../shared/math/double/ball.js";

// V8 folds private constants into optimised code, but not imports.
const { productError, sumError, upperHalf } = doubles;
const ball = balls.ball;
const settled = rounding.settled;

/** Whether the formulas take `x` as a part of an operand. Their steps then stay in the range that balls allow. */
export function suits(x: number): boolean {
  const size = Math.abs(x);
  return size < 2 ** 128 && (size > 2 ** -128 || size === 0);
}

/** The double that every number in `y` rounds to, or NaN. */
export function round(y: Ball): number {
  return settled(y.hi, y.lo, y.error);
}

/** What `a * b` has beyond the exact product of the upper halves. It is under 2^-25 of that, and errs by 1.5 × 2^-78. */
export function crossTerms(a: number, aShort: number, b: number, bShort: number): number {
  return aShort * (b - bShort) + (a - aShort) * b;
}

/** `a * b + c * d`, to 2^-75 of the size of the products. */
export function dot(a: number, b: number, c: number, d: number): Ball {
  const aShort = upperHalf(a);
  const bShort = upperHalf(b);
  const cShort = upperHalf(c);
  const dShort = upperHalf(d);
  const first = aShort * bShort;
  const second = cShort * dShort;
  const head = first + second;
  // In units of 2^-78 of that size, the cross terms lose 1.5, each of two sums 1, and the rounding test 1.
  const tail = crossTerms(a, aShort, b, bShort) + crossTerms(c, cShort, d, dShort) + sumError(first, second, head);
  return ball(head, tail, (Math.abs(first) + Math.abs(second)) * 2 ** -75);
}

/** `a * u + b * v`. */
export const combine = /* @__PURE__ */ apart((a: number, u: Ball, b: number, v: Ball): Ball => {
  const { hi, lo, error } = dot(a, u.hi, b, v.hi);
  // The low parts lose under 2^-103 of the size of the products, which the bound of `dot` has to spare.
  return ball(hi, lo + (a * u.lo + b * v.lo), error + Math.abs(a) * u.error + Math.abs(b) * v.error);
});

/** `a * b` rounded, or NaN. */
export function roundMul(a: Ball, b: Ball): number {
  const aShort = upperHalf(a.hi);
  const bShort = upperHalf(b.hi);
  const head = aShort * bShort;
  // The roundings are those of `dot`.
  const tail = crossTerms(a.hi, aShort, b.hi, bShort) + (a.hi * b.lo + a.lo * b.hi);
  return settled(head, tail, Math.abs(a.hi) * b.error + Math.abs(b.hi) * a.error + Math.abs(head) * 2 ** -75);
}

/** Whether the rounding error of `a * b` can be found. */
function isInRange(a: number, b: number): boolean {
  const size = Math.abs(a * b);
  return size + Math.abs(a) + Math.abs(b) < LARGE && (size > SMALL || a === 0 || b === 0);
}

/** `a * b + c * d` rounded, or NaN. Its products are exact, which settles ties, zeros and nearly all that cancels. */
export function roundDot(a: number, b: number, c: number, d: number): number {
  if (!isInRange(a, b) || !isInRange(c, d)) return NaN;
  const first = a * b;
  const second = c * d;
  const head = first + second;
  const firstError = productError(a, b, first);
  const secondError = productError(c, d, second);
  const errors = firstError + secondError;
  const headError = sumError(first, second, head);
  const tail = errors + headError;
  const lost = Math.abs(sumError(firstError, secondError, errors)) + Math.abs(sumError(errors, headError, tail));
  if (lost === 0) return tail === 0 ? head : head + tail;

  // The margin covers its own rounding, and that of its sums with the tail.
  return settled(head, tail, 2 * lost + Math.abs(tail) * 2 ** -51);
}
