// Functions at single points, with IEEE 754's zeros, infinities and NaN, and bounds where the result is not exact.
import type { Rounding } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import type { Unpacked } from "@binade/exact/internal";
import { TOO_LARGE, Unknown } from "./enclosure.js";

/** Gives a value that rounds to `bits` bits as the result does. */
type Arithmetic = (a: Unpacked, b: Unpacked, bits: number) => Unpacked;

/** Sums and products of exponents below this are exact. */
const GREATEST_EXPONENT = 2 ** 48;

/** Above every magnitude whose exponent is too low. */
const TINY = exact.fromInteger(1n, -GREATEST_EXPONENT / 2);

/** A result that leaves fewer of its bits unused is not worth testing for exactness. */
const SPARE_BITS = 64;

function toInteger(rounding: Rounding): Arithmetic {
  return (x) => exact.roundToPlace(x, 0, rounding);
}

const ARITHMETIC: Partial<Record<string, Arithmetic>> = {
  neg: exact.neg,
  abs: exact.abs,
  add: exact.shortAdd,
  sub: (a, b, bits) => exact.shortAdd(a, exact.neg(b), bits),
  mul: exact.mul,
  div: exact.div,
  sqrt: (x, _, bits) => exact.sqrt(x, bits),
  floor: toInteger("floor"),
  ceil: toInteger("ceil"),
  trunc: toInteger("trunc"),
  round: toInteger("nearestAway"),
  roundTiesEven: toInteger("nearestEven"),
};

function rounded(name: string, operands: readonly (Unpacked | number)[], bits: number, rounding: Rounding): Unpacked {
  const format = exact.unboundedFormat(bits);
  const arithmetic = ARITHMETIC[name];
  if (arithmetic !== undefined) {
    const [a, b] = operands as Unpacked[];
    return exact.round(arithmetic(a, b, bits), format, rounding);
  }
  const result: Unpacked | [Unpacked, number] = Reflect.apply(Reflect.get(exact, name) as () => Unpacked, undefined, [
    ...operands,
    { ...format, rounding },
  ]);
  // `lnGamma` gives a sign beside its value.
  return Array.isArray(result) ? result[0] : result;
}

/** A lower and an upper bound of the function `name` at `operands`. They are equal if it is short and exact. */
export function boundsAt(name: string, operands: readonly (Unpacked | number)[], bits: number): [Unpacked, Unpacked] {
  const lo = rounded(name, operands, bits, "floor");
  if (exact.isSpecial(lo)) return [lo, lo];
  if (lo.exponent > GREATEST_EXPONENT) throw new Unknown(TOO_LARGE);
  if (lo.exponent < -GREATEST_EXPONENT)
    return lo.negative ? [exact.neg(TINY), exact.zero(true)] : [exact.zero(false), TINY];

  const length = exact.bitLength(lo.significand) - exact.trailingZeros(lo.significand);
  if (length < bits - SPARE_BITS) return [lo, rounded(name, operands, bits, "ceil")];
  return [lo, exact.add(lo, exact.fromInteger(1n, exact.topExponent(lo) + 1 - bits))];
}
