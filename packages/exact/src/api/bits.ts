// The bits of a binary number. The bit at place n is worth 2^n, and is a bit of the magnitude.
import type { Exact } from "@binade/constraints";
import { badArgument, shift, wrongType } from "@binade/constraints/internal";
import * as core from "../core/index.js";
import { operand } from "./checks.js";

function checkPlace(operation: string, place: number): void {
  if (typeof place !== "number") throw wrongType(operation, "a number for the place", place);
  if (!Number.isSafeInteger(place)) throw badArgument(operation, "the place", place, "a safe integer");
}

/**
 * The place of the leading bit, `floor(log2(|x|))`; `undefined` for zero, the infinities and NaN.
 *
 * @example
 * topExponent(from(5.5)); // 2
 */
export function topExponent(x: Exact): number | undefined {
  const value = operand("topExponent", x);
  return core.isSpecial(value) ? undefined : core.topExponent(value);
}

/**
 * Whether the bit of `|x|` that is worth `2 ** place` is set; `undefined` for zero, the infinities and NaN.
 *
 * @example
 * getBit(from(5.5), -1); // true
 */
export function getBit(x: Exact, place: number): boolean | undefined {
  const value = operand("getBit", x);
  checkPlace("getBit", place);
  if (core.isSpecial(value)) return undefined;
  return place >= value.exponent && (shift(value.significand, BigInt(value.exponent - place)) & 1n) === 1n;
}

/**
 * The bits of `x` above `place`, and the rest. Both have the sign of `x`, and their sum is `x`: an infinity is all in
 * the first, and NaN is in both.
 *
 * @example
 * split(from(-5.75), -1).map(toString); // ["-5", "-0.75"]
 */
export function split(x: Exact, place: number): [high: Exact, low: Exact] {
  const value = operand("split", x);
  checkPlace("split", place);
  const high = core.roundToPlace(value, place + 1, "trunc");
  const low = core.isInfinite(value) ? core.zero(false) : core.sub(value, high);
  return [core.toExact(high), core.toExact(low)];
}
