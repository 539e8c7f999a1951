// Between the public form of a binary number and the working form.
import type { Exact, Repr } from "@binade/constraints";
import { trailingZeros } from "./bigint.js";
import { fromNumber } from "./encoding.js";
import { readTagged } from "./layout.js";
import { fromInteger, infinity, isNaN, isZero, NAN, signedSignificand, type Unpacked } from "./unpacked.js";

/** `x` in its one public form, which has no negative zero. */
export function toExact(x: Unpacked): Exact {
  if (isNaN(x)) return { significand: 0n, exponent: NaN, base: 2 };
  if (isZero(x)) return { significand: 0n, exponent: 0, base: 2 };
  const zeros = trailingZeros(x.significand);
  return { significand: signedSignificand(x) >> BigInt(zeros), exponent: x.exponent + zeros, base: 2 };
}

/** `x` in the working form. */
export function fromExact(x: Exact): Unpacked {
  if (Number.isNaN(x.exponent)) return NAN;
  if (x.exponent === Infinity) return infinity(x.significand < 0n);
  return fromInteger(x.significand, x.exponent);
}

/** Whether `value` is a `Repr` in this base. */
export function isRepr<Base extends number>(value: unknown, base: Base): value is Repr<Base> {
  const candidate = value as Partial<Repr> | undefined;
  if (candidate?.base !== base || typeof candidate.significand !== "bigint") return false;
  const { exponent } = candidate;
  return Number.isSafeInteger(exponent) || exponent === Infinity || Number.isNaN(exponent);
}

/** The value of a `number`, a `bigint`, an `Exact` or the Float of any precision; `undefined` for anything else. */
export function readBinary(value: unknown): Unpacked | undefined {
  if (typeof value === "number") return fromNumber(value);
  if (typeof value === "bigint") return fromInteger(value);
  if (typeof value !== "object" || value === null) return undefined;
  return isRepr(value, 2) ? fromExact(value) : readTagged(value);
}
