import type { Exact } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import { pack } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { MANTISSA_DIGITS } from "../shared/format.js";
import { accumulate } from "./accumulate.js";
import { arrayArgument } from "./arguments.js";
import { lengthOf } from "./column.js";
import type { FloatArray } from "./float-array.js";

function sumOfProducts(operation: string, a: FloatArray, b: FloatArray): exact.Unpacked {
  const first = arrayArgument(operation, "a", a);
  return accumulate(first, arrayArgument(operation, "b", b, first));
}

/**
 * The exact sum, rounded once, so the order does not matter. The sum of nothing is 0.
 * @example sum(FloatArray.from([MAX, ONE, MIN])); // 1
 */
export function sum(a: FloatArray): Float {
  return pack(accumulate(arrayArgument("sum", "a", a)));
}

/**
 * The exact sum over the length, rounded once. The mean of nothing is NaN.
 * @example mean(FloatArray.from([MAX, MAX])); // MAX: the sum does not overflow
 */
export function mean(a: FloatArray): Float {
  const column = arrayArgument("mean", "a", a);
  return pack(exact.div(accumulate(column), exact.fromNumber(lengthOf(column)), MANTISSA_DIGITS));
}

/**
 * The exact sum of the exact products, rounded once.
 * @example dot(FloatArray.from([1, 2]), FloatArray.from([3, 4])); // 11
 */
export function dot(a: FloatArray, b: FloatArray): Float {
  return pack(sumOfProducts("dot", a, b));
}

/**
 * The sum with no rounding. Partial sums merge with `add` of `@binade/exact`, and `from` rounds the whole once.
 * @example exactSum(FloatArray.from([1, 2])); // { significand: 3n, exponent: 0, base: 2 }
 */
export function exactSum(a: FloatArray): Exact {
  return exact.toExact(accumulate(arrayArgument("exactSum", "a", a)));
}

/**
 * The sum of the products with no rounding.
 * @example exactDot(FloatArray.from([1, 2]), FloatArray.from([3, 4])); // { significand: 11n, exponent: 0, base: 2 }
 */
export function exactDot(a: FloatArray, b: FloatArray): Exact {
  return exact.toExact(sumOfProducts("exactDot", a, b));
}
