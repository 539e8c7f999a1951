// Intervals as sets. The tests ignore decorations. As the bounds of `EMPTY` are +∞ and -∞, most need no case for it.
import type { FloatLike, Repr } from "@binade/constraints";
import { eq, isFinite, isInfinite, le, lt } from "../shared/backend/index.js";
import { INFINITY, NEG_INFINITY } from "../shared/limits.js";
import { greater, joined, lesser } from "./bounds.js";
import { decorated, EMPTY, type Interval, interval, operand } from "./interval.js";
import { mid } from "./numbers.js";
import { realOf } from "./outward/reals.js";

/**
 * The least interval that holds both. It is `"trv"`, since it is no function of their numbers.
 * @example hull(between(1, 2), between(4, 5)); // [1, 5]_trv
 */
export function hull(a: Interval, b: Interval): Interval {
  return decorated(joined(operand("hull", a), operand("hull", b)), "trv");
}

function common(a: Interval, b: Interval): Interval {
  const lo = greater(a.lo, b.lo);
  const hi = lesser(a.hi, b.hi);
  return le(lo, hi) ? interval(lo, hi, "trv") : EMPTY;
}

/**
 * The numbers that are in both. It is `"trv"`, since it is no function of their numbers.
 * @example intersection(between(1, 4), between(2, 5)); // [2, 4]_trv
 */
export function intersection(a: Interval, b: Interval): Interval {
  return common(operand("intersection", a), operand("intersection", b));
}

/**
 * The parts of `x` up to `mid(x)` and from there on, with its decoration. One is `x` again if it has no value inside.
 * @example bisect(between(1, 2)); // [1, 1.5] and [1.5, 2]
 */
export function bisect(x: Interval): [Interval, Interval] {
  x = operand("bisect", x);
  if (x === EMPTY) return [x, x];
  const middle = mid(x);
  return [interval(x.lo, middle, x.decoration), interval(middle, x.hi, x.decoration)];
}

/**
 * Whether `value`, with no rounding, is in `x`. NaN and the infinities are in no interval.
 * @example contains(from("0.1"), "0.1"); // true
 */
export function contains(x: Interval, value: FloatLike | Repr<10>): boolean {
  x = operand("contains", x);
  const { lo, hi } = realOf("contains", value);
  return le(x.lo, lo) && le(hi, x.hi) && (isFinite(lo) || isFinite(hi));
}

/**
 * Whether every number of `a` is in `b`.
 * @example isSubset(between(1, 2), between(1, 3)); // true
 */
export function isSubset(a: Interval, b: Interval): boolean {
  a = operand("isSubset", a);
  b = operand("isSubset", b);
  return le(b.lo, a.lo) && le(a.hi, b.hi);
}

/**
 * Whether every number of `a` is in `b`, and is no bound of it.
 * @example isInterior(between(1, 2), between(1, 3)); // false
 */
export function isInterior(a: Interval, b: Interval): boolean {
  a = operand("isInterior", a);
  b = operand("isInterior", b);
  if (a === EMPTY || b === EMPTY) return a === EMPTY;
  return (lt(b.lo, a.lo) || isInfinite(b.lo)) && (lt(a.hi, b.hi) || isInfinite(b.hi));
}

/**
 * Whether no number is in both.
 * @example isDisjoint(between(1, 2), between(2, 3)); // false
 */
export function isDisjoint(a: Interval, b: Interval): boolean {
  return common(operand("isDisjoint", a), operand("isDisjoint", b)) === EMPTY;
}

/**
 * Whether they hold the same numbers. That does not make the true values which they enclose equal.
 * @example isEqual(between(1, 2), from("[1, 2]_def")); // true
 */
export function isEqual(a: Interval, b: Interval): boolean {
  a = operand("isEqual", a);
  b = operand("isEqual", b);
  return eq(a.lo, b.lo) && eq(a.hi, b.hi);
}

/**
 * Whether `x` holds no number.
 * @example isEmpty(sqrt(NEG_ONE)); // true
 */
export function isEmpty(x: Interval): boolean {
  return operand("isEmpty", x) === EMPTY;
}

/**
 * Whether `x` holds every real number.
 * @example isEntire(recip(between(-1, 1))); // true
 */
export function isEntire(x: Interval): boolean {
  x = operand("isEntire", x);
  return eq(x.lo, NEG_INFINITY) && eq(x.hi, INFINITY);
}

/**
 * Whether `x` holds just one number.
 * @example isSingleton(from("0.1")); // false
 */
export function isSingleton(x: Interval): boolean {
  x = operand("isSingleton", x);
  return eq(x.lo, x.hi);
}

/**
 * Whether `x` does not go on for ever in either direction. `EMPTY` does not.
 * @example isBounded(between(0, Infinity)); // false
 */
export function isBounded(x: Interval): boolean {
  x = operand("isBounded", x);
  return lt(NEG_INFINITY, x.lo) && lt(x.hi, INFINITY);
}

/**
 * Whether every number of `a` is below every number of `b`. `false` proves nothing, and an empty operand gives `true`.
 * @example certainlyLt(between(1, 2), between(2, 3)); // false
 */
export function certainlyLt(a: Interval, b: Interval): boolean {
  a = operand("certainlyLt", a);
  b = operand("certainlyLt", b);
  return a === EMPTY || b === EMPTY || lt(a.hi, b.lo);
}

/**
 * Whether no number of `a` is above any number of `b`. `false` proves nothing, and an empty operand gives `true`.
 * @example certainlyLe(between(1, 2), between(2, 3)); // true
 */
export function certainlyLe(a: Interval, b: Interval): boolean {
  a = operand("certainlyLe", a);
  b = operand("certainlyLe", b);
  return le(a.hi, b.lo);
}
