// Ziv's method: enclose the result in a ball, and raise the working precision until both ends round alike. That ends
// unless the result is zero or a tie, so callers deal with zero first, and say how to recognise a tie if one can occur.
import { bitLength, magnitude, trailingZeros } from "../core/bigint.js";
import type { Format } from "../core/format.js";
import { round } from "../core/round.js";
import { fromInteger, isSpecial, signedSignificand, type Unpacked, zero } from "../core/unpacked.js";
import type { Ball } from "./ball.js";

// An argument of n bits can bring a result within about 2^-n of a tie or of zero, so only a very long one gets this far.
const MOST_GUARD_BITS = 20_000;

/** Thrown for a result so near to a tie or to zero that rounding it would take unreasonably long. */
export class Undecided extends Error {}

/**
 * `integer * 2 ** exponent` rounded into `format`, with an odd significand. In an unbounded format the exponent of the
 * result is either right or not a safe integer.
 */
export function roundScaled(integer: bigint, exponent: bigint, format: Format): Unpacked {
  const offset = Number(exponent);
  const { precision, minExponent, maxExponent } = format;
  const moved = { precision, minExponent: minExponent - offset, maxExponent: maxExponent - offset };
  const rounded = round(fromInteger(integer), moved);
  if (isSpecial(rounded)) return rounded.significand === 0n ? zero(rounded.negative) : rounded;

  const zeros = trailingZeros(rounded.significand);
  return {
    negative: rounded.negative,
    significand: rounded.significand >> BigInt(zeros),
    exponent: Number(exponent + BigInt(rounded.exponent + zeros)),
  };
}

/** The correctly rounded value of a number other than zero, which `enclose` gives to about as many bits as asked. */
export function refine(
  format: Format,
  enclose: (bits: number) => Ball,
  isResult?: (tie: Unpacked) => boolean,
): Unpacked {
  // A series of n terms loses 2 log2(n) bits. The rest of the guard makes a second pass rare.
  const guard = 28 + 2 * Math.ceil(Math.log2(format.precision));
  for (
    let bits = format.precision + guard;
    bits <= format.precision + MOST_GUARD_BITS;
    bits += Math.max(64, bits >> 1)
  ) {
    const { centre, radius, exponent } = enclose(bits);
    if (radius >= magnitude(centre)) continue;

    const low = roundScaled(centre - radius, exponent, format);
    const high = roundScaled(centre + radius, exponent, format);
    if (low.significand === high.significand && low.exponent === high.exponent) return low;

    // The ties of a format are values of the format with one more bit.
    const tie = roundScaled(centre, exponent, { ...format, precision: format.precision + 1 });
    if (!isSpecial(tie) && isResult?.(tie)) return roundScaled(signedSignificand(tie), BigInt(tie.exponent), format);
  }
  throw new Undecided();
}

/**
 * The rounding of a number a hair from `x`: further from zero if `side` is 1n, nearer if it is -1n, and by less than
 * `|x| * 2 ** closeness`. Gives `undefined` unless that is too near for a tie to lie between them. Where `x` is itself
 * a tie, `refine` would need `-closeness` bits to see the hair.
 */
export function roundBeside(x: Unpacked, side: 1n | -1n, closeness: number, format: Format): Unpacked | undefined {
  const padding = format.precision + 2;
  if (closeness > -padding - bitLength(x.significand)) return undefined;
  const moved = (x.significand << BigInt(padding)) + side;
  return roundScaled(x.negative ? -moved : moved, BigInt(x.exponent) - BigInt(padding), format);
}
