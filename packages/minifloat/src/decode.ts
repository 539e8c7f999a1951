import { badArgument, wrongType } from "@binade/constraints/internal";
import { checkFormat, type Format, greatestCode, magnitudeOf, signBit } from "./format.js";

/** Whether `code` is an integer of at most `bits` bits. */
export function fits(code: unknown, bits: number): boolean {
  return typeof code === "number" && (code & ((1 << bits) - 1)) === code;
}

/** The error for the argument `name`, which does not fit the `bits` of `owner`. */
export function badCode(operation: string, name: string, code: unknown, bits: number, owner: string): Error {
  if (typeof code !== "number") return wrongType(operation, `a number for ${name}`, code);
  return badArgument(operation, name, code, `an integer from 0 to ${(1 << bits) - 1} for ${owner}`);
}

/** The value of a code that fits. */
export function valueOf(format: Format, code: number): number {
  const sign = code & signBit(format);
  const unsigned = code - sign;
  const excess = unsigned - greatestCode(format);
  if (format.specials === "fnuz" && code === signBit(format)) return NaN;
  if (excess > (format.specials === "ieee" ? 1 : 0)) return NaN;

  const magnitude = excess > 0 ? Infinity : magnitudeOf(format, unsigned);
  return sign === 0 ? magnitude : -magnitude;
}

/**
 * The value of a code, exactly.
 *
 * @throws FloatError `OutOfRange` unless `code` is an unsigned integer of `format.bits` bits.
 * @example
 * decode(float8_e4m3fn, 0x7e); // 448
 */
export function decode(format: Format, code: number): number {
  checkFormat("decode", format);
  if (!fits(code, format.bits)) throw badCode("decode", "code", code, format.bits, format.name);
  return valueOf(format, code);
}
