import type { Rounding } from "@binade/constraints";
import { truncates } from "@binade/constraints/internal";
import { bitLength } from "./bigint.js";
import type { Format } from "./format.js";
import { infinity, isSpecial, topExponent, type Unpacked } from "./unpacked.js";

/** `x` rounded to a multiple of `2 ** place`. A zero result keeps the sign of `x`. */
export function roundToPlace(x: Unpacked, place: number, rounding: Rounding): Unpacked {
  if (isSpecial(x) || x.exponent >= place) return x;
  const { negative, significand } = x;

  // All values below a quarter of the unit round alike, so a vast shift is cut short.
  let dropped = place - x.exponent;
  if (dropped > 1024) dropped = Math.min(dropped, bitLength(significand) + 2);

  const halves = significand >> BigInt(dropped - 1);
  const kept = halves >> 1n;
  const half = (halves & 1n) === 1n;
  const sticky = halves << BigInt(dropped - 1) !== significand;

  let away: boolean;
  if (rounding === "nearestEven") away = half && (sticky || (kept & 1n) === 1n);
  else if (rounding === "nearestAway") away = half;
  else away = (half || sticky) && !truncates(rounding, negative);
  return { negative, significand: away ? kept + 1n : kept, exponent: place };
}

/** The weight of the last significand bit of numbers whose leading bit is at place `top`, as a power of two. */
export function lastPlace(top: number, format: Format): number {
  return Math.max(top, format.minExponent) - format.precision + 1;
}

/** The finite value of `format` that has the greatest magnitude and the given sign. */
export function largest(negative: boolean, format: Format): Unpacked {
  const significand = (1n << BigInt(format.precision)) - 1n;
  return { negative, significand, exponent: lastPlace(format.maxExponent, format) };
}

/** `x` rounded once into `format`, with gradual underflow and with overflow as IEEE 754 section 7.4 has it. */
export function round(x: Unpacked, format: Format, rounding: Rounding = "nearestEven"): Unpacked {
  if (isSpecial(x)) return x;
  const top = topExponent(x);
  const rounded = roundToPlace(x, lastPlace(top, format), rounding);
  if (top < format.maxExponent || topExponent(rounded) <= format.maxExponent) return rounded;
  return truncates(rounding, x.negative) ? largest(x.negative, format) : infinity(x.negative);
}

/**
 * A stand-in for a value whose magnitude is `truncated * 2 ** exponent`, or up to one unit more if it is `inexact`.
 * With at least `p + 1` bits in `truncated`, it rounds as the value does to `p` bits or fewer, in every direction.
 */
export function withSticky(negative: boolean, truncated: bigint, exponent: number, inexact: boolean): Unpacked {
  return { negative, significand: (truncated << 1n) | (inexact ? 1n : 0n), exponent: exponent - 1 };
}
