// The forms that give a middle and a radius. Their sum and difference are taken in decimal, and then rounded once.
import type { Repr } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { FORMAT } from "../../shared/parameters.js";
import type { Real } from "../outward/reals.js";
import type { Reader } from "./reader.js";

type Decimal = Repr<10>;

/** Beyond 10 to this power and its reciprocal, the format has no values: log10(2) < 1/3. */
const RANGE = Math.ceil((FORMAT.precision - FORMAT.minExponent) / 3);

/** The greatest exponent of a hexadecimal number that is turned into a decimal. It is beyond those of f128. */
const MOST_PLACES = 20_000;

/** The greatest exponent of a decimal. A numeral's is cut short a little above this, and two that differ would then agree. */
const MOST_POWER = 1e15;

/** IEEE 1788's form: digits, a question mark, a radius in units of the last digit, a side, and an exponent. */
const QUESTION_FORM = /^([-−+]?(?:\d+(?:\.\d*)?|\.\d+))\?(\d*|\?)([ud]?)(e[-−+]?\d+)?$/i;

function decimalOf(reader: Reader, numeral: exact.Numeral): Decimal {
  const { hex, exponent } = numeral;
  const significand = reader.integer(numeral);
  if (Math.abs(exponent) > MOST_POWER) throw reader.fault("Limit", "an exponent beside ± or ? is limited to 10^15");
  if (!hex) return { significand, exponent, base: 10 };
  if (Math.abs(exponent) > MOST_PLACES) throw reader.fault("Limit", "a binary exponent beside ± is limited to 20,000");
  const factor = exponent < 0 ? 5n ** BigInt(-exponent) : 2n ** BigInt(exponent);
  return { significand: significand * factor, exponent: Math.min(exponent, 0), base: 10 };
}

/** The magnitude of `x` is below 10 to this power, and at least a tenth of that. */
const topOf = (x: Decimal): number => x.exponent + `${exact.magnitude(x.significand)}`.length;

/** A decimal that rounds as `a + b` does. It is short however far apart the two are. */
function shortSum(a: Decimal, b: Decimal): Decimal {
  if (a.significand === 0n || b.significand === 0n) return a.significand === 0n ? b : a;
  const [large, small] = topOf(a) < topOf(b) ? [b, a] : [a, b];

  // Any value near 10^top has fewer significant digits than this, so it and `large` are multiples of 10^finest. Of a term
  // below that, only the sign counts.
  const top = topOf(large);
  const digits = FORMAT.precision + 10 + (Math.abs(top) > RANGE + 1 ? 0 : 3 * Math.abs(top));
  const finest = Math.min(large.exponent, top - digits);
  const term = topOf(small) < finest ? { significand: small.significand < 0n ? -1n : 1n, exponent: finest - 1 } : small;

  const exponent = Math.min(large.exponent, term.exponent);
  const [first, second] = [large, term].map((x) => x.significand * 10n ** BigInt(x.exponent - exponent));
  return { significand: first + second, exponent, base: 10 };
}

/** `middle + radius`, or the difference if `negative` is set. */
function boundOf(reader: Reader, middle: exact.Numeral, radius: exact.Numeral, negative: boolean): Real {
  const offset = { ...radius, negative };
  if (Number.isNaN(radius.exponent)) return reader.real(radius);
  if (!Number.isFinite(middle.exponent)) return reader.real(middle);
  if (!Number.isFinite(radius.exponent)) return reader.real(offset);
  const sum = (): Decimal => shortSum(decimalOf(reader, middle), decimalOf(reader, offset));
  return reader.real(exact.numeralOf(withinBigInt(reader.operation, reader.text, sum)));
}

/** The bounds of `middle ± radius`. */
export function plusOrMinus(reader: Reader, middleText: string, radiusText: string): [Real, Real] {
  const [middle, radius] = [reader.numeral(middleText), reader.numeral(radiusText)];
  if (radius.negative && /[^0]/.test(radius.digits)) throw reader.fault("OutOfRange", "its radius is negative");
  return [boundOf(reader, middle, radius, true), boundOf(reader, middle, radius, false)];
}

/** The bounds of a text such as `3.56?1`. With no radius it is half a unit, and with a second `?` it is infinite. */
export function questionForm(reader: Reader, text: string): [Real, Real] {
  const match = QUESTION_FORM.exec(text);
  if (match === null)
    throw reader.fault("Syntax", "write a radius in units of the last digit, as in 3.56?1 or 3.56?1e-9");
  const [, digits, units, side, exponent = ""] = match;
  const middle = reader.numeral(digits + exponent);
  const inUnits = units === "" ? { digits: "5", exponent: middle.exponent - 1 } : { digits: units };
  const radius = units === "?" ? reader.numeral("inf") : { ...middle, ...inUnits };
  return [
    /u/i.test(side) ? reader.real(middle) : boundOf(reader, middle, radius, true),
    /d/i.test(side) ? reader.real(middle) : boundOf(reader, middle, radius, false),
  ];
}
