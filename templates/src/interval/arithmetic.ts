import { greater, lesser, magnitudes, mirrored } from "./bounds.js";
import { ONE } from "./constants.js";
import { decorated, EMPTY, type Interval, interval, operand, weaker } from "./interval.js";
import { LOWER, mulAddBound, mulBound, UPPER } from "./outward/arithmetic.js";
import { difference, product, productBy, quotient, sum } from "./shapes/arithmetic.js";

/**
 * `a + b`.
 * @example add(between(1, 2), between(10, 20)); // [11, 22]
 */
export function add(a: Interval, b: Interval): Interval {
  a = operand("add", a);
  b = operand("add", b);
  return a === EMPTY || b === EMPTY ? EMPTY : sum(a, b);
}

/**
 * `a - b`. The operands count as unrelated, so `sub(x, x)` is not zero.
 * @example sub(between(1, 2), between(1, 2)); // [-1, 1]
 */
export function sub(a: Interval, b: Interval): Interval {
  a = operand("sub", a);
  b = operand("sub", b);
  return a === EMPTY || b === EMPTY ? EMPTY : difference(a, b);
}

/**
 * `a * b`. The operands count as unrelated, so `square(x)` can be tighter than `mul(x, x)`.
 * @example mul(between(-1, 2), between(3, 4)); // [-4, 8]
 */
export function mul(a: Interval, b: Interval): Interval {
  a = operand("mul", a);
  b = operand("mul", b);
  return a === EMPTY || b === EMPTY ? EMPTY : product(a, b);
}

/**
 * `a * b + c`, with each bound rounded once.
 * @example mulAdd(between(1, 2), TWO, ONE); // [3, 5]
 */
export function mulAdd(a: Interval, b: Interval, c: Interval): Interval {
  a = operand("mulAdd", a);
  b = operand("mulAdd", b);
  c = operand("mulAdd", c);
  if (a === EMPTY || b === EMPTY || c === EMPTY) return EMPTY;
  const result = productBy(a, b, (side, x, y) => mulAddBound(side, x, y, side === UPPER ? c.hi : c.lo));
  return decorated(result, weaker(result.decoration, c.decoration));
}

/**
 * `a / b`. If `b` holds 0, the result is `"trv"`, and holds the quotients by all its other numbers.
 * @example div(ONE, between(0, 4)); // [0.25, Infinity]_trv
 */
export function div(a: Interval, b: Interval): Interval {
  a = operand("div", a);
  b = operand("div", b);
  return a === EMPTY || b === EMPTY ? EMPTY : quotient(a, b);
}

/**
 * `1 / x`.
 * @example recip(between(2, 4)); // [0.25, 0.5]
 */
export function recip(x: Interval): Interval {
  return div(ONE, operand("recip", x));
}

/**
 * `x * x`, for one and the same number of `x`.
 * @example square(between(-1, 2)); // [0, 4]
 */
export function square(x: Interval): Interval {
  x = magnitudes(operand("square", x));
  return x === EMPTY ? x : interval(mulBound(LOWER, x.lo, x.lo), mulBound(UPPER, x.hi, x.hi), x.decoration);
}

/**
 * `-x`.
 * @example neg(between(1, 2)); // [-2, -1]
 */
export function neg(x: Interval): Interval {
  return mirrored(operand("neg", x));
}

/**
 * `|x|`.
 * @example abs(between(-3, 2)); // [0, 3]
 */
export function abs(x: Interval): Interval {
  return magnitudes(operand("abs", x));
}

function chosen(a: Interval, b: Interval, choose: typeof lesser): Interval {
  if (a === EMPTY || b === EMPTY) return EMPTY;
  return interval(choose(a.lo, b.lo), choose(a.hi, b.hi), weaker(a.decoration, b.decoration));
}

/**
 * The lesser of a number of `a` and a number of `b`.
 * @example min(between(1, 4), between(2, 3)); // [1, 3]
 */
export function min(a: Interval, b: Interval): Interval {
  return chosen(operand("min", a), operand("min", b), lesser);
}

/**
 * The greater of a number of `a` and a number of `b`.
 * @example max(between(1, 4), between(2, 3)); // [2, 4]
 */
export function max(a: Interval, b: Interval): Interval {
  return chosen(operand("max", a), operand("max", b), greater);
}
