import { FloatError, type Tolerance } from "@binade/constraints";
import { checkOptions, describe, wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { abs, eq, isFinite, isNaN, isSignNegative, le, toBits, unpack } from "../shared/backend/index.js";
import { from } from "./conversion/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { BITS, MANTISSA_DIGITS } from "../shared/format.js";
import { ZERO } from "../shared/limits.js";
import { max } from "./sign.js";

const DEFAULT_ULPS = 4;

/** How many steps `x` is from zero, with its sign. */
function ordinal(x: Float): bigint {
  const steps = toBits(abs(x));
  return isSignNegative(x) ? -steps : steps;
}

/**
 * How many steps of `nextUp` lead from the lesser value to the greater. The two zeros count as one value. NaN is 0 steps
 * from NaN, and `2 ** BITS` from the rest: further than any two numbers are.
 * @example ulpsBetween(ONE, nextUp(ONE)); // 1n
 */
export function ulpsBetween(a: Float, b: Float): bigint {
  return isNaN(a) === isNaN(b) ? exact.magnitude(ordinal(a) - ordinal(b)) : 1n << BigInt(BITS);
}

function badTolerance(name: string, value: unknown): FloatError {
  const shown = typeof value === "object" ? String(from(value as Convertible)) : describe(value);
  return new FloatError("OutOfRange", value, `approxEq: ${name} must be 0 or more, not ${shown}`);
}

function readUlps(ulps: number | bigint): number | bigint {
  if (typeof ulps !== "number" && typeof ulps !== "bigint") throw wrongType("approxEq", "ulps as a number", ulps);
  if (!(ulps >= 0)) throw badTolerance("ulps", ulps);
  return ulps;
}

function readDistance(name: string, value: Convertible): exact.Unpacked {
  const distance = from(value);
  if (!le(ZERO, distance)) throw badTolerance(name, value);
  return unpack(distance);
}

/**
 * Whether `a` and `b` are within any of the given tolerances; within 4 ulps if none is given. `relative` and `absolute`
 * are rounded to the format, and then compared with no more rounding. NaN is close to nothing, and an infinity only to
 * itself.
 * @throws {@link FloatError} `OutOfRange` for a tolerance that is unknown, negative or NaN.
 * @example approxEq(from(100), from(101), { relative: "0.02" }); // true
 */
export function approxEq(a: Float, b: Float, tolerance: Tolerance<Float> = {}): boolean {
  checkOptions("approxEq", tolerance, ["ulps", "relative", "absolute"]);
  const { ulps, relative, absolute } = tolerance;

  const distances: exact.Unpacked[] = [];
  if (absolute !== undefined) distances.push(readDistance("absolute", absolute));
  if (relative !== undefined)
    distances.push(exact.mul(readDistance("relative", relative), unpack(max(abs(a), abs(b)))));
  const steps = ulps === undefined ? (distances.length === 0 ? DEFAULT_ULPS : 0) : readUlps(ulps);

  if (eq(a, b)) return true;
  if (!isFinite(a) || !isFinite(b)) return false;
  if (ulpsBetween(a, b) <= steps) return true;
  // A distance is at most a product of two values, so the stand-in lies on the same side of it as the true difference.
  const difference = exact.shortAdd(unpack(a), exact.neg(unpack(b)), 2 * MANTISSA_DIGITS);
  return distances.some((distance) => exact.compareMagnitudes(difference, distance) <= 0);
}
