import * as exact from "@binade/exact/internal";
import { floatLiteral, numberLiteral } from "../literal.js";
import type { Precision } from "../precision.js";

const powerOfTwo = (exponent: number): exact.Unpacked => exact.fromInteger(1n, exponent);
const floorLog10 = (integer: bigint): number => String(integer).length - 1;

/** The decimal parameters of the format, and source text for its limits. */
export default function format(format: Precision): Record<string, unknown> {
  const { precision, minExponent, maxExponent } = format;
  const max = exact.largest(false, format);
  const limits = {
    ZERO: exact.zero(false),
    NEG_ZERO: exact.zero(true),
    ONE: exact.ONE,
    NEG_ONE: exact.neg(exact.ONE),
    TWO: powerOfTwo(1),
    HALF: powerOfTwo(-1),
    EPSILON: powerOfTwo(1 - precision),
    MIN: exact.neg(max),
    MAX: max,
    MIN_POSITIVE: powerOfTwo(minExponent),
    MIN_POSITIVE_SUBNORMAL: powerOfTwo(minExponent - precision + 1),
    MAX_SAFE_INTEGER: exact.fromInteger((1n << BigInt(precision)) - 1n),
    ALL_INTEGERS: powerOfTwo(precision - 1),
    INFINITY: exact.infinity(false),
    NEG_INFINITY: exact.infinity(true),
    NAN: exact.NAN,
  };
  const double = (value: exact.Unpacked): string => numberLiteral(exact.toNumber(value));

  return {
    digits: floorLog10(1n << BigInt(precision - 1)),
    min10Exponent: -floorLog10(1n << BigInt(-minExponent)),
    max10Exponent: floorLog10(max.significand << BigInt(max.exponent)),
    limits: Object.fromEntries(Object.entries(limits).map(([name, value]) => [name, floatLiteral(value, format)])),
    tag: exact.layoutTag(format.exponentBits, precision),
    wordCount: format.bits / 32,
    // For narrow formats, the doubles that their rounding needs.
    splitter: 2 ** (53 - precision) + 1,
    overflowThreshold: double(exact.add(max, powerOfTwo(maxExponent - precision))),
    subnormalShifter: double(exact.fromInteger(3n, 52 + minExponent - precision)),
  };
}
