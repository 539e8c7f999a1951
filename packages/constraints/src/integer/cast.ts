import { checkOptions } from "../arguments.js";
import { describe, wrongType } from "../describe.js";
import { type Result, succeed, unwrap } from "../result.js";
import { fitInteger, intRange, misfit } from "./fit.js";
import type { CastOptions, IntOf, IntType } from "./types.js";

const OPTIONS = ["overflow"];

function cast<Type extends IntType>(
  operation: string,
  x: number | bigint,
  type: Type,
  options: CastOptions = {},
): Result<IntOf<Type>> {
  if (typeof x !== "number" && typeof x !== "bigint") throw wrongType(operation, "a number or a bigint", x);
  checkOptions(operation, options, OPTIONS);
  const { overflow = "error" } = options;
  const range = intRange(operation, type, overflow);
  const fitted = fitInteger(x, range, overflow);
  return typeof fitted === "string" ? misfit(fitted, operation, x, describe(x), range) : succeed(fitted as IntOf<Type>);
}

/**
 * The integer `x` as a value of an integer type. It never rounds: for that, see `toInt` of a precision.
 *
 * @throws {@link FloatError} of kind `PosOverflow` or `NegOverflow` outside the type, `Inexact` for a fraction, or `NaN`.
 * @example
 * castInt(400, "u8", { overflow: "saturate" }); // 255
 * castInt(400, "u8", { overflow: "wrap" }); // 144
 * castInt(400, "i64"); // 400n
 */
export function castInt<Type extends IntType>(x: number | bigint, type: Type, options?: CastOptions): IntOf<Type> {
  return unwrap(cast("castInt", x, type, options));
}

/**
 * {@link castInt}, with a `Result` for a value that does not fit. An unknown type or option still throws.
 *
 * @example
 * tryCastInt(400, "u8"); // { ok: false, error: { kind: "PosOverflow", … } }
 */
export function tryCastInt<Type extends IntType>(
  x: number | bigint,
  type: Type,
  options?: CastOptions,
): Result<IntOf<Type>> {
  return cast("tryCastInt", x, type, options);
}
