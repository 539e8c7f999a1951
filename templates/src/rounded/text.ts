import type { Rounding } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { checked } from "../main/conversion/checked.js";
import { unpack } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { FORMAT } from "../shared/parameters.js";
import { checkRounding } from "./direction.js";

/** `x` in the working form, once all arguments are checked. With no `count` the text would be the shortest: no bound. */
function operandOf(operation: string, x: Float, count: number, rounding: Rounding): exact.Unpacked {
  const value = unpack(checked(operation, x));
  if (typeof count !== "number") throw wrongType(operation, "a number of digits", count);
  checkRounding(rounding);
  return value;
}

/**
 * `x` with 0 to 10,000 decimals, and no exponent.
 * @example toFixed(from("2.5"), 0, "nearestEven"); // "2"
 */
export function toFixed(x: Float, decimals: number, rounding: Rounding): string {
  return exact.fixedText(operandOf("toFixed", x, decimals, rounding), decimals, rounding);
}

/**
 * `x` as one digit, 0 to 10,000 decimals and an exponent.
 * @example toExponential(from(1280), 1, "floor"); // "1.2e+3"
 */
export function toExponential(x: Float, decimals: number, rounding: Rounding): string {
  return exact.exponentialText(operandOf("toExponential", x, decimals, rounding), FORMAT, decimals, rounding);
}

/**
 * `x` with 1 to 10,000 significant digits.
 * @example toPrecision(PI, 2, "ceil"); // "3.2"
 */
export function toPrecision(x: Float, digits: number, rounding: Rounding): string {
  return exact.precisionText(operandOf("toPrecision", x, digits, rounding), FORMAT, digits, rounding);
}
