import type { Exact } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { type Column, lengthOf } from "@binade/memory";
import type { Float } from "../shared/float.js";
import { exactTotal, roundedTotal } from "./accumulate.js";
import { arrayArgument } from "./arguments.js";
import type { FloatArray } from "./float-array.js";
import { tryEstimate } from "./shortcuts.js";

/** Beyond this length an estimate saves little, and would slow the sums whose terms cancel. */
const LONGEST_ESTIMATED_SUM = 256;

function pairArgument(operation: string, a: FloatArray, b: FloatArray): Column[] {
  const first = arrayArgument(operation, "a", a);
  return [first, arrayArgument(operation, "b", b, first)];
}

function unrounded(operation: string, a: FloatArray, factors: Column[]): Exact {
  return withinBigInt(operation, a, () => exact.toExact(exactTotal(factors)));
}

/**
 * The exact sum, rounded once, so the order does not matter. The sum of nothing is 0.
 * @example sum(FloatArray.from([MAX, ONE, MIN])); // 1
 */
export function sum(a: FloatArray): Float {
  const terms = [arrayArgument("sum", "a", a)];
  const settled = lengthOf(terms[0]) <= LONGEST_ESTIMATED_SUM ? tryEstimate(terms) : undefined;
  return settled ?? roundedTotal(terms, 1);
}

/**
 * The exact sum over the length, rounded once. The mean of nothing is NaN.
 * @example mean(FloatArray.from([MAX, MAX])); // MAX: the sum does not overflow
 */
export function mean(a: FloatArray): Float {
  const column = arrayArgument("mean", "a", a);
  return roundedTotal([column], lengthOf(column));
}

/**
 * The exact sum of the exact products, rounded once.
 * @example dot(FloatArray.from([1, 2]), FloatArray.from([3, 4])); // 11
 */
export function dot(a: FloatArray, b: FloatArray): Float {
  const factors = pairArgument("dot", a, b);
  return tryEstimate(factors) ?? roundedTotal(factors, 1);
}

/**
 * The sum with no rounding. Partial sums merge with `add` of `@binade/exact`, and `from` rounds the whole once.
 * @throws `FloatError` of kind `Limit` if the sum is longer than the engine's BigInt.
 * @example exactSum(FloatArray.from([1, 2])); // { significand: 3n, exponent: 0, base: 2 }
 */
export function exactSum(a: FloatArray): Exact {
  return unrounded("exactSum", a, [arrayArgument("exactSum", "a", a)]);
}

/**
 * The sum of the products with no rounding.
 * @throws `FloatError` of kind `Limit` if the sum is longer than the engine's BigInt.
 * @example exactDot(FloatArray.from([1, 2]), FloatArray.from([3, 4])); // { significand: 11n, exponent: 0, base: 2 }
 */
export function exactDot(a: FloatArray, b: FloatArray): Exact {
  return unrounded("exactDot", a, pairArgument("exactDot", a, b));
}
