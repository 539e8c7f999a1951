import type { AnyFloat, Exact, Repr } from "@binade/constraints";
import { badArgument, withinBigInt, wrongType } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { readBinary, toExact } from "../core/repr.js";
import { exponentTooLarge, MOST_BITS, result, tooLong } from "./checks.js";
import { removeFactor } from "./factor.js";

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
 * @throws {@link FloatError} unless the exponent is a safe integer, and the base one from 2 up.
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
  const { rest, count } = withinBigInt("of", given, () => removeFactor(significand, BigInt(base)));
  if (!Number.isSafeInteger(exponent) || !Number.isSafeInteger(exponent + count)) throw exponentTooLarge("of", given);
  if (bitLength(magnitude(rest)) > MOST_BITS) throw tooLong("of", given);
  return { significand: rest, exponent: exponent + count, base };
}

/**
 * The exact value of a `number`, a `bigint` or the `Float` of any precision. Both zeros become {@link ZERO}.
 *
 * @example
 * from(0.75); // { significand: 3n, exponent: -2, base: 2 }
 */
export function from(value: number | bigint | AnyFloat | Exact): Exact {
  const x = readBinary(value);
  if (x === undefined) throw wrongType("from", "a number, a bigint, a Float or an Exact", value);
  return typeof value === "bigint" ? result("from", x, { significand: value, exponent: 0, base: 2 }) : toExact(x);
}
