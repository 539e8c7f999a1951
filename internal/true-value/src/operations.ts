// Numerals and functions on enclosures: exact where that can be, and else bounded.
import { FloatError, unwrap } from "@binade/constraints";
import { round } from "@binade/exact";
import * as exact from "@binade/exact/internal";
import { enclose, type Enclosure, hull, point, TOO_LARGE, Unknown } from "./enclosure.js";
import { type Fraction, scaled } from "./fraction.js";
import { boundsAt } from "./points.js";
import { boundsOver } from "./ranges.js";
import { RATIONAL } from "./rational.js";

/** The value of a text that `parse` accepts. */
export function numeral(text: string, bits: number): Enclosure {
  const { negative, hex, digits, exponent } = unwrap(exact.readNumeral(text, "formula"));
  if (!Number.isFinite(exponent)) return point(exponent === Infinity ? exact.infinity(negative) : exact.NAN);

  const significand = BigInt(hex ? `0x${digits}` : digits);
  if (significand === 0n) return point(exact.zero(negative));
  const fraction = scaled(negative ? -significand : significand, hex ? 2n : 10n, exponent);
  if (fraction !== undefined) return enclose(fraction, bits);

  try {
    const ends = [round(text, bits, "floor"), round(text, bits, "ceil")].map(exact.fromExact);
    // A product brings them within the exponents that later steps can take.
    return hull(ends.flatMap((end) => boundsAt("mul", [end, exact.ONE], bits)));
  } catch (error) {
    throw error instanceof FloatError ? new Unknown("a number's exponent is too long to work with") : error;
  }
}

/** The result of the function `name`, which `boundsOver` must know. */
export function operate(name: string, operands: readonly Enclosure[], bits: number): Enclosure {
  const fractions = operands.map(({ fraction }) => fraction);
  const result = fractions.includes(undefined) ? undefined : RATIONAL[name]?.(...(fractions as Fraction[]));
  if (result !== undefined && result.top !== 0n) return enclose(result, bits);

  try {
    const bounds = boundsOver(name, operands, bits);
    // A fraction's zero has no sign. It is -0 just where the bounds allow nothing above that.
    return result === undefined ? bounds : point(exact.zero(bounds.hi.negative));
  } catch (error) {
    if (error instanceof exact.Undecided) throw new Unknown("a step is too near to an exact result to round");
    // The engine's BigInt has a limit.
    throw error instanceof RangeError ? new Unknown(TOO_LARGE) : error;
  }
}
