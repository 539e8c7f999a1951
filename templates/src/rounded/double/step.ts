// From the nearest double to the one that a rounding takes, given the error: the true result less the nearest.
import type { Rounding } from "@binade/constraints";
import { checkRounding } from "../direction.js";

/** 2^-53 (1 + 2^-52): this share of a double over 2^-969 leads to either neighbour (Rump and others, 2009). */
export const STEP = (Number.EPSILON / 2) * (1 + Number.EPSILON);

/** `step` under "floor". */
export const stepDown = (nearest: number, error: number): number => nearest - Math.abs(nearest) * STEP * +(error < 0);

/** `step` under "ceil". */
export const stepUp = (nearest: number, error: number): number => nearest + Math.abs(nearest) * STEP * +(error > 0);

/** The rounding of a result that is no tie. Only the sign of `error` counts. It is random, so no branch depends on it. */
export function step(nearest: number, error: number, rounding: Rounding): number {
  if (rounding === "floor") return stepDown(nearest, error);
  if (rounding === "ceil") return stepUp(nearest, error);
  if (rounding === "trunc") return nearest - nearest * STEP * +(error * Math.sign(nearest) < 0);
  if (rounding !== "nearestEven" && rounding !== "nearestAway") checkRounding(rounding);
  return nearest;
}

/** As `step`, for a result that may be a tie, in which case `error` is exact. */
export function stepOrTie(nearest: number, error: number, rounding: Rounding): number {
  if (rounding !== "nearestAway") return step(nearest, error, rounding);
  const other = nearest + 2 * error;
  return other - nearest === 2 * error && Math.abs(other) > Math.abs(nearest) ? other : nearest;
}
