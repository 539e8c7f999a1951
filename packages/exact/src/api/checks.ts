// What the public functions ask of their operands, and the limits that they keep.
import { type Exact, FloatError, type Repr } from "@binade/constraints";
import { describe, withinBigInt, wrongType } from "@binade/constraints/internal";
import { bitLength, magnitude } from "../core/bigint.js";
import { fromExact, isRepr, toExact } from "../core/repr.js";
import { isSpecial, type Unpacked } from "../core/unpacked.js";

/** The most bits in the significand of a result. */
export const MOST_BITS = 16_777_216;

/** Binary operands stay within half of the safe integers, so that sums and differences of exponents are exact. */
export const GREATEST_OPERAND_EXPONENT = Number.MAX_SAFE_INTEGER / 2;

/** Throws unless `x` is a `Repr` of any base. */
export function checkRepr(operation: string, x: Repr): void {
  const base = x?.base;
  if (Number.isSafeInteger(base) && base >= 2 && isRepr(x, base)) return;
  throw wrongType(operation, "a Repr, as of() and from() make", x);
}

/** A `Repr` as a message shows it. */
export function show({ significand, exponent, base }: Repr): string {
  if (!Number.isFinite(exponent)) return String(significand < 0n ? -exponent : exponent);
  return `${describe(significand)} * ${base} ** ${exponent}`;
}

/** The error for a result with more than `MOST_BITS`. */
export function tooLong(operation: string, ...operands: Repr[]): FloatError {
  const message = `${operation}: the exact result for ${operands.map(show).join(" and ")} has over 2^24 bits`;
  return new FloatError("Limit", operands[0], message);
}

/** The error for a result whose exponent a `number` cannot hold. */
export function exponentTooLarge(operation: string, x: Repr): FloatError {
  return new FloatError("Limit", x, `${operation}: the exponent of ${show(x)} is too large to compute with`);
}

/** The operand `x`, which must be an `Exact`, in the working form. */
export function operand(operation: string, x: Exact): Unpacked {
  checkRepr(operation, x);
  if (x.base !== 2) throw wrongType(operation, "an Exact, whose base is 2", x.base);
  const unpacked = fromExact(x);
  if (!isSpecial(unpacked) && Math.abs(x.exponent) > GREATEST_OPERAND_EXPONENT) throw exponentTooLarge(operation, x);
  return unpacked;
}

/** The result `x` of `operation` on `operands`, in the public form, once it is known to keep the limits. */
export function result(operation: string, x: Unpacked, ...operands: Repr[]): Exact {
  const exact = toExact(x);
  if (isSpecial(x)) return exact;
  if (!Number.isSafeInteger(x.exponent) || !Number.isSafeInteger(exact.exponent)) {
    throw exponentTooLarge(operation, operands[0]);
  }
  if (bitLength(magnitude(exact.significand)) > MOST_BITS) throw tooLong(operation, ...operands);
  return exact;
}

/** The {@link result} of `compute`, which may outgrow the engine's BigInt. */
export function computed(operation: string, compute: () => Unpacked, ...operands: Repr[]): Exact {
  return withinBigInt(operation, operands[0], () => result(operation, compute(), ...operands));
}
