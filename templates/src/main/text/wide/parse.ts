// Digits times an approximate power of ten, and a rounding test, after Eisel and Lemire: one product and no division.
import { bitLength, numeralValue, readNumeral, unboundedFormat, type Unpacked } from "@binade/exact/internal";
import { fromBits, neg, scale, type Value } from "../../../shared/backend/wide/index.js";
import { FORMAT } from "../../../shared/parameters.js";

// Within these a value lies between 1e-400 and 1e528, where every wide format is normal.
const LONGEST = 128;
const GREATEST_POWER = 400;

const GUARD_BITS = 30;
const GUARD_MASK = 0x3fffffffn;
const HALF = 0x20000000;

const powers: (Unpacked | undefined)[] = [];

/** `10 ** n`, off by under a quarter of the last guard bit. */
function powerOfTen(n: number): Unpacked {
  return (powers[n + GREATEST_POWER] ??= numeralValue(
    { negative: false, hex: false, digits: "1", exponent: n },
    unboundedFormat(FORMAT.precision + GUARD_BITS + 2),
  ));
}

/** The value nearest to `text`, or `undefined` for what is unusual, malformed or next to a tie. */
export function quickParse(text: string): Value | undefined {
  if (text.length > LONGEST) return undefined;
  const numeral = readNumeral(text, "parse");
  if (!numeral.ok) return undefined;
  const { negative, hex, digits, exponent } = numeral.value;
  if (hex || !(Math.abs(exponent) <= GREATEST_POWER)) return undefined;

  const power = powerOfTen(exponent);
  const product = BigInt(digits) * power.significand;
  if (product === 0n) return undefined;
  const length = bitLength(product);
  const leading = product >> BigInt(length - FORMAT.precision - GUARD_BITS);

  // The true value lies above `leading - 1` and below `leading + 2`.
  const guard = Number(leading & GUARD_MASK);
  if (guard === HALF - 1 || guard === HALF) return undefined;
  const significand = leading >> BigInt(GUARD_BITS);

  // A significand, read as a bit pattern, is the number with that significand and the least normal exponent.
  const lowest = fromBits(guard < HALF ? significand : significand + 1n);
  const magnitude = scale(lowest, power.exponent + length - 1 - FORMAT.minExponent);
  return negative ? neg(magnitude) : magnitude;
}
