// Rounding to an integer is exact in the format itself, so a BigInt is needed only beyond the safe integers.
import { FloatError, type IntOf, type IntType, type Result, type ToIntOptions, unwrap } from "@binade/constraints";
import {
  checkChoice,
  checkOptions,
  fitInteger,
  intRange,
  misfit,
  shift,
  succeed,
  withinBigInt,
} from "@binade/constraints/internal";
import { signedSignificand } from "@binade/exact/internal";
import * as backend from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { ceil, floor, round, roundTiesEven } from "../integers.js";
import { toString } from "../text/print.js";
import { checked as checkedFloat } from "./checked.js";

const checked = checkedFloat;
const toNumber = backend.toNumber;
const trunc = backend.trunc;

const OPTIONS = ["round", "overflow"];
const ROUNDERS = { nearestEven: roundTiesEven, nearestAway: round, trunc, floor, ceil, exact: trunc };
const CHOICES = /* @__PURE__ */ Object.keys(ROUNDERS);

/**
 * The value of `whole`, which has no fraction: a `number` if that is a safe integer or not finite. Its last bit is moved
 * down to `highestPlace`, if it lies above that.
 */
function integerValue(whole: Float, highestPlace = Infinity): number | bigint {
  const number = toNumber(whole);
  if (Number.isSafeInteger(number) || !backend.isFinite(whole)) return number;
  const value = backend.unpack(whole);
  return shift(signedSignificand(value), BigInt(Math.min(value.exponent, highestPlace)));
}

function convert<Type extends IntType>(
  operation: string,
  x: Float,
  type: Type,
  options: ToIntOptions = {},
): Result<IntOf<Type>> {
  checkOptions(operation, options, OPTIONS);
  const { round = "trunc", overflow = "error" } = options;
  checkChoice(operation, "round", round, CHOICES);
  const range = intRange(operation, type, overflow);

  const whole = ROUNDERS[round](x);
  const inexact = round === "exact" && !backend.isNaN(x) && !backend.eq(whole, x);
  // All multiples of 2^bits overflow and wrap alike.
  const fitted = inexact ? "Inexact" : fitInteger(integerValue(whole, range.bits), range, overflow);
  return typeof fitted === "string" ? misfit(fitted, operation, x, toString(x), range) : succeed(fitted as IntOf<Type>);
}

/** Whether the integer `n` is one of `type`, for the types that are numbers. For a constant type, one test remains. */
function fitsAsNumber(n: number, type: IntType): boolean {
  switch (type) {
    case "i32":
      return n === (n | 0);
    case "u32":
      return n === n >>> 0;
    case "i16":
      return n === (n << 16) >> 16;
    case "u16":
      return n === (n & 0xffff);
    case "i8":
      return n === (n << 24) >> 24;
    case "u8":
      return n === (n & 0xff);
    default:
      return type === "safe" && Number.isSafeInteger(n);
  }
}

/**
 * `x` as a value of an integer type: a `number`, never -0, up to 32 bits and for `"safe"`, else a `bigint`. It rounds
 * first, by default towards zero, and then checks the range.
 *
 * @throws {@link FloatError} of kind `NaN`, `PosOverflow`, `NegOverflow`, or `Inexact` under `round: "exact"`.
 * @example
 * toInt(from("2.75"), "u8"); // 2
 * toInt(from(400), "u8", { overflow: "saturate" }); // 255
 * toInt(from("2.5"), "i64", { round: "ceil" }); // 3n
 */
export function toInt<Type extends IntType>(x: Float, type: Type, options?: ToIntOptions): IntOf<Type> {
  const truncated = toNumber(trunc(checked("toInt", x)));
  if (options === undefined && fitsAsNumber(truncated, type)) return (truncated + 0) as IntOf<Type>;
  return unwrap(convert("toInt", x, type, options));
}

/**
 * {@link toInt}, with a `Result` for a value that does not fit. An unknown type or option still throws.
 * @example tryToInt(from(256), "u8"); // { ok: false, error: { kind: "PosOverflow", … } }
 */
export function tryToInt<Type extends IntType>(x: Float, type: Type, options?: ToIntOptions): Result<IntOf<Type>> {
  return convert("tryToInt", checked("tryToInt", x), type, options);
}

/**
 * `x` without its fraction.
 *
 * @throws {@link FloatError} of kind `NaN`, or `PosOverflow` or `NegOverflow` for an infinity.
 * @example toBigInt(from("-2.5")); // -2n
 */
export function toBigInt(x: Float): bigint {
  if (backend.isFinite(checked("toBigInt", x)))
    return BigInt(withinBigInt("toBigInt", x, () => integerValue(trunc(x))));
  const overflow = backend.isSignNegative(x) ? "NegOverflow" : "PosOverflow";
  throw new FloatError(backend.isNaN(x) ? "NaN" : overflow, x, `toBigInt: ${toString(x)} is not finite`);
}
