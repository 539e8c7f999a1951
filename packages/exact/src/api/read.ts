// From text and from base 10.
import { type Exact, FloatError, type Repr, unwrap } from "@binade/constraints";
import { describe, withinBigInt } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { unboundedFormat } from "../core/format.js";
import { toExact } from "../core/repr.js";
import { fromInteger, infinity, NAN, type Unpacked } from "../core/unpacked.js";
import { trimmed } from "../text/notation.js";
import { numeralOf, numeralValue } from "../text/parse.js";
import { powerOfFive } from "../text/powers.js";
import { readNumeral } from "../text/scan.js";
import { computed, exponentTooLarge, GREATEST_OPERAND_EXPONENT, MOST_BITS, show, tooLong } from "./checks.js";
import { toDecimal } from "./decimal.js";
import { isFinite, isZero } from "./inspect.js";

const LOG2_5 = Math.LN10 * Math.LOG2E - 1;

/** The number that `text` spells, in the base that it is written for: 2 for a hex float, and else 10. */
export function readRepr(operation: string, text: string): Exact | Repr<10> {
  const { negative, hex, digits, exponent } = unwrap(readNumeral(text, operation));
  if (!Number.isFinite(exponent)) return toExact(exponent === Infinity ? infinity(negative) : NAN);
  if (!/[^0]/.test(digits)) return toExact(fromInteger(0n));
  if (Math.abs(exponent) > GREATEST_OPERAND_EXPONENT) {
    throw new FloatError("Limit", text, `${operation}: the exponent of ${describe(text)} is too large to compute with`);
  }
  return withinBigInt(operation, text, () => {
    if (hex) return toExact({ negative, significand: BigInt(`0x${digits}`), exponent });
    const decimal = trimmed(digits, exponent);
    return { significand: BigInt((negative ? "-" : "") + decimal.digits), exponent: decimal.place, base: 10 };
  });
}

/**
 * The number that `text` spells, exactly. It reads what a precision's `parse` does, and so all that {@link toString} and
 * {@link toPrecision} print.
 *
 * @throws {@link FloatError} of kind `Syntax` for other text, or `Limit` past 1,000,000 characters.
 * @example
 * parse("0.10"); // { significand: 1n, exponent: -1, base: 10 }
 */
export function parse(text: string): Repr<10> {
  return toDecimal(readRepr("parse", text));
}

/** The decimal `x` in base 2, which must hold it. `given` is what the caller passed. */
export function toBinary(operation: string, x: Repr<10>, given: unknown): Exact {
  const { significand, exponent } = x;
  if (!isFinite(x) || isZero(x)) return { significand, exponent, base: 2 };

  // 10^n is 5^n * 2^n, so the fives must join the significand, or else divide it.
  const bits = bitLength(magnitude(significand)) + exponent * LOG2_5;
  if (bits > MOST_BITS + 2) throw tooLong(operation, x);
  const inBinary = (): Unpacked => {
    if (exponent >= 0) return fromInteger(significand * powerOfFive(exponent), exponent);
    const fives = bits > -1 ? powerOfFive(-exponent) : undefined;
    if (fives !== undefined && significand % fives === 0n) return fromInteger(significand / fives, exponent);
    const shown = typeof given === "string" ? describe(given) : show(x);
    throw new FloatError(
      "Inexact",
      given,
      `${operation}: ${shown} is not exact in base 2; round(x, precision) takes it`,
    );
  };
  return computed(operation, inBinary, x);
}

/** A value that rounds as the decimal `x` does, to `precision` bits or fewer. */
export function nearBinary(operation: string, x: Repr<10>, precision: number): Unpacked {
  if (isFinite(x) && Math.abs(x.exponent) * (LOG2_5 + 1) > GREATEST_OPERAND_EXPONENT)
    throw exponentTooLarge(operation, x);
  // At such exponents, the estimate of the leading bit's place in doubles can be off by 2.
  return numeralValue(numeralOf(x), unboundedFormat(precision + 4), operation);
}
