// A double is rounded into the format as a whole number of the format's steps.
import type { Rounding } from "@binade/constraints";
import { truncates } from "@binade/constraints/internal";
import * as limits from "../../shared/limits.js";
import { ERROR_BOUND } from "../../shared/math/narrow/rounding.js";
import * as steps from "../../shared/math/narrow/steps.js";
import { checkRounding } from "../direction.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const EPSILON = limits.EPSILON as unknown as number;
const MAX = limits.MAX as unknown as number;
const MIN_NORMAL = limits.MIN_POSITIVE as unknown as number;
const LEAST = limits.MIN_POSITIVE_SUBNORMAL as unknown as number;
const nearestInteger = steps.nearestInteger;

/** 2^52 + 1, and 1 - 2^-53. */
const SPREADER = 0x10_0000_0000_0001;
const BELOW_ONE = 1 - Number.EPSILON / 2;

/** 1.5 × 2^52. */
const SHIFTER = 0x18_0000_0000_0000;

/** The common error bound, and 4 u for the roundings of the test itself. */
const MARGIN = ERROR_BOUND * (1 + 1 / 512);

/** The distance between the values around `y`, from its leading bit (Rump, 2009). It is NaN unless `y` is finite. */
function stepAt(y: number): number {
  const spread = y * SPREADER;
  const leadingBit = Math.abs(spread - spread * BELOW_ONE);
  return (leadingBit < MIN_NORMAL ? MIN_NORMAL : leadingBit) * EPSILON;
}

/** `x` rounded to an integer, with the sign of a zero kept. */
function toInteger(x: number, rounding: Rounding): number {
  if (rounding === "floor") return Math.floor(x);
  if (rounding === "ceil") return Math.ceil(x);
  return rounding === "trunc" ? Math.trunc(x) : +toNearestInteger(x, rounding);
}

function toNearestInteger(x: number, rounding: Rounding): number {
  if (rounding === "nearestEven") return Math.sign(x) * nearestInteger(Math.abs(x));
  if (rounding !== "nearestAway") checkRounding(rounding);
  return Math.sign(x) * Math.round(Math.abs(x));
}

/** `y` rounded into the format. */
export function roundAs(y: number, rounding: Rounding): number {
  const step = stepAt(y);
  const rounded = toInteger(y / step, rounding) * step;
  return Math.abs(rounded) <= MAX ? rounded : +beyondRange(y, rounding);
}

function beyondRange(y: number, rounding: Rounding): number {
  return Number.isFinite(y) && truncates(rounding, y < 0) ? Math.sign(y) * MAX : y * Infinity;
}

/**
 * The true result rounded into the format, given an approximation `y` to it that is within `slack` times the common
 * bound. It is NaN if the rounding changes that near to `y`, or is unknown. Where `isInRange(y)` fails, a number
 * means only that the test passed.
 */
export function settle(y: number, rounding: Rounding, slack: number): number {
  const step = stepAt(y);
  // A sum with the shifter is rounded to the nearest step. Half a step more or less makes that a directed rounding.
  const shifter = step * SHIFTER;
  const moved = y + step * (rounding === "floor" ? -0.5 : rounding === "ceil" ? 0.5 : +leanOf(rounding, y));
  const margin = y * (slack * MARGIN);
  const rounded = shifter + (moved - margin);
  return rounded === shifter + (moved + margin) ? rounded - shifter : NaN;
}

function leanOf(rounding: Rounding, y: number): number {
  if (rounding === "trunc") return -0.5 * Math.sign(y);
  return rounding === "nearestEven" || rounding === "nearestAway" ? 0 : NaN;
}

/** Whether no rounding takes `y` to zero or an infinity. */
export function isInRange(y: number): boolean {
  const size = Math.abs(y);
  return size > LEAST && size < MAX;
}

/** Whether `y` shows that the result is finite and not zero. Further out, `y` may be where a kernel cuts off. */
export function isEstimate(y: number): boolean {
  return Math.abs(y) > 2 ** -200 && Math.abs(y) < 2 ** 200;
}
