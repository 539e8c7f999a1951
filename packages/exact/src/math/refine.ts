// Ziv's method: enclose the result in a ball, and raise the working precision until both ends round alike.
//
// Rounding changes only at a breakpoint: a value of the format, or a tie between two. So the method ends unless the result
// is zero or a breakpoint, and ends soon unless it is a hair from one, as cos x is from 1 for a tiny x. Callers deal with
// zero first. For the rest they bring what no ball can show: an identity or an inequality that places the result.
import type { Rounding } from "@binade/constraints";
import { compareMagnitudes } from "../core/arithmetic.js";
import { bitLength, magnitude, trailingZeros } from "../core/bigint.js";
import type { Format } from "../core/format.js";
import { round } from "../core/round.js";
import { fromInteger, isSpecial, signedSignificand, type Unpacked, zero } from "../core/unpacked.js";
import type { Ball } from "./ball.js";

/** A format, and how a result is rounded into it: to nearest with ties to even, unless it says otherwise. */
export interface Target extends Format {
  readonly rounding?: Rounding;
}

/** Where a result lies from a number of its sign: nearer to zero (-1), on it (0), or further out (1). */
export type Side = -1 | 0 | 1;

/** The side of `breakpoint` on which a result lies, if that is known. The breakpoint is the one nearest to it. */
export type Locate = (breakpoint: Unpacked) => Side | undefined;

// An argument of n bits can bring a result within about 2^-n of a breakpoint or of zero, so only a very long one gets this far.
const MOST_GUARD_BITS = 20_000;

// No caller can hold a result with such an exponent, so its digits do not matter.
const HOPELESS_EXPONENT = 0x1000_0000_0000_0000;
const FARTHEST_EXPONENT = 0x2000_0000_0000_0000n;

/** Thrown for a result so near to a breakpoint or to zero that rounding it would take unreasonably long. */
export class Undecided extends Error {}

/** `exponent`, or a hopeless one in its place: Hermes 0.12 cannot convert more than 63 bits. */
function exponentAsNumber(exponent: bigint): number {
  if (magnitude(exponent) <= FARTHEST_EXPONENT) return Number(exponent);
  return Number(exponent < 0n ? -FARTHEST_EXPONENT : FARTHEST_EXPONENT);
}

/**
 * `integer * 2 ** exponent` rounded into `format`, with an odd significand. In an unbounded format the exponent of the
 * result is either right or not a safe integer.
 */
export function roundScaled(integer: bigint, exponent: bigint, format: Target): Unpacked {
  const { precision, minExponent, maxExponent } = format;
  const unscaled = fromInteger(integer);

  // All numbers beyond one end of the range round alike. Those just beyond it keep the sums below exact.
  if (exponent > maxExponent) exponent = BigInt(maxExponent + 1);
  // QuickJS gets the order of a number and a bigint wrong if both are negative.
  if (-exponent > -minExponent) {
    const least = minExponent - precision - bitLength(unscaled.significand);
    if (exponent < BigInt(least)) exponent = BigInt(least);
  }

  const offset = exponentAsNumber(exponent);
  const moved = { precision, minExponent: minExponent - offset, maxExponent: maxExponent - offset };
  const rounded = round(unscaled, moved, format.rounding);
  if (isSpecial(rounded)) return rounded.significand === 0n ? zero(rounded.negative) : rounded;

  const zeros = trailingZeros(rounded.significand);
  return {
    negative: rounded.negative,
    significand: rounded.significand >> BigInt(zeros),
    exponent: exponentAsNumber(exponent + BigInt(rounded.exponent + zeros)),
  };
}

/** The rounding of a result that is known to be exactly `x`. */
export function roundExact(x: Unpacked, format: Target): Unpacked {
  return isSpecial(x) ? x : roundScaled(signedSignificand(x), BigInt(x.exponent), format);
}

/** The rounding of the numbers on one side of `x` that are too near for a breakpoint to lie between. */
function roundOnSide(x: Unpacked, side: Side, format: Target): Unpacked {
  const padding = BigInt(format.precision + 2);
  const moved = (x.significand << padding) + BigInt(side);
  return roundScaled(x.negative ? -moved : moved, BigInt(x.exponent) - padding, format);
}

function isSame(a: Unpacked, b: Unpacked): boolean {
  return a.significand === b.significand && a.exponent === b.exponent;
}

function isHopeless(x: Unpacked): boolean {
  return !isSpecial(x) && Math.abs(x.exponent) > HOPELESS_EXPONENT;
}

/** The correctly rounded value of a number other than zero, which `enclose` gives to about as many bits as asked. */
export function refine(format: Target, enclose: (bits: number) => Ball, locate?: Locate): Unpacked {
  const { precision, minExponent, maxExponent } = format;
  // A series of n terms loses 2 log2(n) bits. The rest of the guard makes a second pass rare.
  const guard = 28 + 2 * (32 - Math.clz32(precision - 1));
  for (let bits = precision + guard; bits <= precision + MOST_GUARD_BITS; bits += Math.max(64, bits >> 1)) {
    const { centre, radius, exponent } = enclose(bits);
    if (radius >= magnitude(centre)) continue;

    const outwards = centre < 0n ? -radius : radius;
    const inner = roundScaled(centre - outwards, exponent, format);
    const outer = roundScaled(centre + outwards, exponent, format);
    if (isSame(inner, outer) || isHopeless(inner)) return inner;

    // The breakpoints of a format are the values of the format with one more bit.
    const breakpoint = roundScaled(centre, exponent, { precision: precision + 1, minExponent, maxExponent });
    const side = isSpecial(breakpoint) ? undefined : locate?.(breakpoint);
    if (side === undefined) continue;

    // The breakpoint takes the place of one end of the ball, or of both.
    const nearest = roundOnSide(breakpoint, side, format);
    if (side === 0 || isSame(nearest, side > 0 ? outer : inner)) return nearest;
  }
  throw new Undecided();
}

/** Locates a result that is known to lie on this `side` of `±landmark`. */
export function beside(landmark: Unpacked, side: Side): Locate {
  return (breakpoint) => (compareMagnitudes(breakpoint, landmark) === 0 ? side : undefined);
}

/**
 * The rounding of a number on one `side` of `x`, by less than `|x| * 2 ** closeness`, with no ball at all. Gives
 * `undefined` unless that is too near for a breakpoint to lie between them.
 */
export function roundBeside(x: Unpacked, side: Side, closeness: number, format: Target): Unpacked | undefined {
  return closeness > -format.precision - 2 - bitLength(x.significand) ? undefined : roundOnSide(x, side, format);
}
