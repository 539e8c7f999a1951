import { FloatError, type Tolerance } from "@binade/constraints";
import { checkOptions, describe, wrongType } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import * as backend from "../shared/backend/index.js";
import { from } from "./conversion/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { BITS, MANTISSA_DIGITS } from "../shared/format.js";
import { ONE, ZERO } from "../shared/limits.js";
import { BYTES } from "../shared/parameters.js";
import { max } from "./sign.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const abs = backend.abs;
const eq = backend.eq;
const isFinite = backend.isFinite;
const isFloat = backend.isFloat;
const isSignNegative = backend.isSignNegative;
const write = backend.write;

const DEFAULT_ULPS = 4;
const OPTIONS = ["ulps", "relative", "absolute"];

const NO_TOLERANCE = {};
const WORD = 0x1_0000_0000;

/** Room for two big-endian patterns. One that is shorter than a word is followed by zeros. */
const SLOT_BYTES = /* @__PURE__ */ Math.max(BYTES, 4);
const slots = /* @__PURE__ */ (() => new DataView(new ArrayBuffer(2 * SLOT_BYTES)))();

/** How many steps `x` is from zero, with its sign. */
function ordinal(x: Float): bigint {
  const steps = backend.toBits(abs(x));
  return isSignNegative(x) ? -steps : steps;
}

/**
 * How many steps of `nextUp` lead from the lesser value to the greater. The two zeros count as one value. NaN is 0 steps
 * from NaN, and `2 ** BITS` from the rest: further than any two numbers are.
 * @example ulpsBetween(ONE, nextUp(ONE)); // 1n
 */
export function ulpsBetween(a: Float, b: Float): bigint {
  return backend.isNaN(a) === backend.isNaN(b) ? exact.magnitude(ordinal(a) - ordinal(b)) : 1n << BigInt(BITS);
}

/** `ulpsBetween` of two finite values, as a double. It is exact below 2^53, and so is each partial sum on the way. */
function roughUlpsBetween(a: Float, b: Float): number {
  // Reading an operand may run a Proxy's code, which may come here too. So both are read before a slot is filled.
  const sign = isSignNegative(a) === isSignNegative(b) ? -1 : 1;
  const aMagnitude = abs(a);
  const bMagnitude = abs(b);
  write(slots, 0, aMagnitude, false);
  write(slots, SLOT_BYTES, bMagnitude, false);
  let steps = 0;
  for (let offset = 0; offset < SLOT_BYTES; offset += 4) {
    steps = steps * WORD + (slots.getUint32(offset) + sign * slots.getUint32(SLOT_BYTES + offset));
  }
  return Math.abs(steps) / (1 << (8 * (SLOT_BYTES - BYTES)));
}

function isWithinUlps(a: Float, b: Float, ulps: number | bigint): boolean {
  if (eq(a, b)) return true;
  if (!isFinite(a) || !isFinite(b)) return false;
  return (ulps <= WORD && isFloat(a) && isFloat(b) ? roughUlpsBetween(a, b) : ulpsBetween(a, b)) <= ulps;
}

/** Whether `|a - b|` is at most `distance * scale`. Rounding keeps order, so only a draw needs the exact values. */
function isWithin(a: Float, b: Float, distance: Float, scale: Float): boolean {
  const gap = abs(backend.sub(a, b));
  const bound = backend.mul(distance, scale);
  if (!eq(gap, bound)) return backend.lt(gap, bound);

  // The bound is a product of two values, so the stand-in lies on the same side of it as the true difference.
  const difference = exact.shortAdd(backend.unpack(a), exact.neg(backend.unpack(b)), 2 * MANTISSA_DIGITS);
  return exact.compareMagnitudes(difference, exact.mul(backend.unpack(distance), backend.unpack(scale))) <= 0;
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

function readDistance(name: string, value: Convertible | undefined): Float | undefined {
  if (value === undefined) return undefined;
  const distance = from(value);
  if (!backend.le(ZERO, distance)) throw badTolerance(name, value);
  return distance;
}

/**
 * Whether `a` and `b` are within any of the given tolerances; within 4 ulps if none is given. `relative` and `absolute`
 * are rounded to the format, and then compared with no more rounding. NaN is close to nothing, and an infinity only to
 * itself.
 * @throws {@link FloatError} `OutOfRange` for a tolerance that is unknown, negative or NaN.
 * @example approxEq(from(100), from(101), { relative: "0.02" }); // true
 */
export function approxEq(a: Float, b: Float, tolerance: Tolerance<Float> = NO_TOLERANCE): boolean {
  return tolerance === NO_TOLERANCE ? isWithinUlps(a, b, DEFAULT_ULPS) : isWithinAny(a, b, tolerance);
}

function isWithinAny(a: Float, b: Float, tolerance: Tolerance<Float>): boolean {
  checkOptions("approxEq", tolerance, OPTIONS);
  const absolute = readDistance("absolute", tolerance.absolute);
  const relative = readDistance("relative", tolerance.relative);
  const defaultUlps = absolute === undefined && relative === undefined ? DEFAULT_ULPS : 0;
  const ulps = tolerance.ulps === undefined ? defaultUlps : readUlps(tolerance.ulps);

  if (isWithinUlps(a, b, ulps)) return true;
  if (!isFinite(a) || !isFinite(b)) return false;
  if (absolute !== undefined && isWithin(a, b, absolute, ONE)) return true;
  return relative !== undefined && isWithin(a, b, relative, max(abs(a), abs(b)));
}
