// Numbers that the format may not hold: those that a caller passes, and those that text spells.
import { unwrap } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import { readValue, roundValue } from "../../main/conversion/from.js";
import { copy, isFloat, le, pack } from "../../shared/backend/index.js";
import type { Convertible, Float } from "../../shared/float.js";
import { FORMAT } from "../../shared/parameters.js";

/** A number, an infinity or NaN. */
export interface Real {
  /** The number rounded down, and up. */
  readonly lo: Float;
  readonly hi: Float;
  /** A value that rounds into `format` as the number does. */
  readonly read: (format: exact.Format) => exact.Unpacked;
}

/** Two numbers that are one in this format count as equal. It has over 1,200 digits. */
const FINE: exact.Format = { precision: 4096, minExponent: -(2 ** 40), maxExponent: 2 ** 40 };

/** The number that `read` reads. */
export function realBy(read: Real["read"]): Real {
  const value = read(FORMAT);
  return { lo: pack(exact.round(value, FORMAT, "floor")), hi: pack(exact.round(value, FORMAT, "ceil")), read };
}

/** The number that `numeral` spells. */
export function realOfNumeral(operation: string, numeral: exact.Numeral): Real {
  return realBy((format) => exact.numeralValue(numeral, format, operation));
}

/** The number that `value` stands for. */
export function realOf(operation: string, value: Convertible): Real {
  if (typeof value === "string") return realOfNumeral(operation, unwrap(exact.readNumeral(value, operation)));
  if (exact.isRepr(value, 10)) return realOfNumeral(operation, exact.numeralOf(value));

  const read = (): exact.Unpacked => unwrap(readValue(operation, value));
  if (!isFloat(value))
    return { lo: roundValue(operation, value, "floor"), hi: roundValue(operation, value, "ceil"), read };
  const own = copy(value);
  return { lo: own, hi: own, read };
}

/** Whether `a` is above `b`. Neither is NaN. */
export function isAbove(a: Real, b: Real): boolean {
  if (a === b || le(a.hi, b.lo)) return false;
  if (le(b.hi, a.lo)) return true;

  // They lie between the same two values.
  const [first, second] = [a.read(FINE), b.read(FINE)];
  return (["floor", "ceil"] as const).some(
    (rounding) => exact.compare(exact.round(first, FINE, rounding), exact.round(second, FINE, rounding)) === 1,
  );
}
