import { type AnyFloat, type Exact, FloatError, type Repr } from "@binade/constraints";
import { badArgument, withinBigInt, wrongType } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { isRepr, readBinary, toExact } from "../core/repr.js";
import { exponentTooLarge, MOST_BITS, result, show, tooLong } from "./checks.js";
import { removeFactor } from "./factor.js";
import { readRepr, toBinary } from "./read.js";

function constant(significand: bigint, exponent: number): Exact {
  return Object.freeze({ significand, exponent, base: 2 });
}

/** Zero, which has no sign. */
export const ZERO: Exact = /* @__PURE__ */ constant(0n, 0);
/** The number 1. */
export const ONE: Exact = /* @__PURE__ */ constant(1n, 0);
/** The number -1. */
export const NEG_ONE: Exact = /* @__PURE__ */ constant(-1n, 0);
/** Positive infinity. */
export const INFINITY: Exact = /* @__PURE__ */ constant(1n, Infinity);
/** Negative infinity. */
export const NEG_INFINITY: Exact = /* @__PURE__ */ constant(-1n, Infinity);
/** Not a number. */
export const NAN: Exact = /* @__PURE__ */ constant(0n, NaN);

/**
 * The number `significand * base ** exponent`, with every factor of the base moved into the exponent.
 *
 * @throws {@link FloatError} unless the exponent is a safe integer, and the base one from 2 up; or `Limit` if the
 * significand has over 2^24 bits.
 * @example
 * of(400n, -2); // { significand: 25n, exponent: 2, base: 2 }
 * of(400n, -2, 10); // { significand: 4n, exponent: 0, base: 10 }
 */
export function of(significand: bigint, exponent: number): Exact;
export function of<Base extends number>(significand: bigint, exponent: number, base: Base): Repr<Base>;
export function of(significand: bigint, exponent: number, base = 2): Repr {
  if (typeof significand !== "bigint") throw wrongType("of", "a bigint for the significand", significand);
  if (typeof exponent !== "number") throw wrongType("of", "a number for the exponent", exponent);
  if (typeof base !== "number") throw wrongType("of", "a number for the base", base);
  if (!Number.isInteger(exponent)) throw badArgument("of", "the exponent", exponent, "an integer");
  if (!Number.isSafeInteger(base) || base < 2) throw badArgument("of", "the base", base, "a safe integer from 2 up");
  if (significand === 0n) return { significand, exponent: 0, base };

  const given = { significand, exponent, base };
  // In base 2 the factors come out by a shift, and in any other by long divisions.
  if (base !== 2 && bitLength(magnitude(significand)) > MOST_BITS) {
    throw new FloatError("Limit", given, `of: the significand of ${show(given)} has over 2^24 bits`);
  }
  const { rest, count } = withinBigInt("of", given, () => removeFactor(significand, BigInt(base)));
  if (!Number.isSafeInteger(exponent) || !Number.isSafeInteger(exponent + count)) throw exponentTooLarge("of", given);
  if (bitLength(magnitude(rest)) > MOST_BITS) throw tooLong("of", given);
  return { significand: rest, exponent: exponent + count, base };
}

/**
 * The exact value of a `number`, a `bigint`, the `Float` of any precision, or a string or `Repr<10>` that base 2 holds.
 * Both zeros become {@link ZERO}.
 *
 * @throws {@link FloatError} of kind `Inexact` for a decimal such as `"0.1"`, which `round` takes.
 * @example
 * from(0.75); // { significand: 3n, exponent: -2, base: 2 }
 */
export function from(value: number | bigint | string | AnyFloat | Exact | Repr<10>): Exact {
  const read = typeof value === "string" ? readRepr("from", value) : value;
  if (isRepr(read, 10)) return toBinary("from", read, value);
  const x = readBinary(read);
  if (x === undefined)
    throw wrongType("from", "a number, a bigint, a string, a Float, or a Repr in base 2 or 10", value);
  return typeof value === "bigint" ? result("from", x, { significand: value, exponent: 0, base: 2 }) : toExact(x);
}
