// What each rounding does with a result that lies beside a value of the format.
import type { Rounding } from "@binade/constraints";
import { checkChoice, ROUNDINGS, truncates } from "@binade/constraints/internal";
import { nextDown, nextUp } from "../main/anatomy.js";
import { isSignNegative } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";

/** The true result is nearer to zero than the nearest value. */
export const INSIDE = -1;

/** The true result is further from zero than the nearest value, and short of the tie. */
export const OUTSIDE = 1;

/** Where an inexact result lies from the value that is nearest to it. */
export type Side = typeof INSIDE | typeof OUTSIDE;

/** The place of `rounding` in `ROUNDINGS`. It throws unless that is one of the five. */
export function checkRounding(rounding: Rounding): number {
  if (rounding === "floor") return 3;
  if (rounding === "ceil") return 4;
  if (rounding === "trunc") return 2;
  if (rounding === "nearestEven") return 0;
  if (rounding !== "nearestAway") refuse(rounding);
  return 1;
}

function refuse(rounding: unknown): void {
  checkChoice(`@binade/${NAME}/rounded`, "the rounding", rounding, ROUNDINGS);
}

/** A result that is the same in every rounding. */
export function exactly<T>(result: T, rounding: Rounding): T {
  checkRounding(rounding);
  return result;
}

/** Whether `rounding` passes over the nearest value, and takes its neighbour on the `side` of the true result. */
export function leavesNearest(negative: boolean, side: Side, rounding: Rounding): boolean {
  return side === INSIDE ? truncates(rounding, negative) : rounding === (negative ? "floor" : "ceil");
}

/** The rounding of a result that lies on one `side` of `nearest`, which may be a zero or an infinity. */
export function beside(nearest: Float, side: Side, rounding: Rounding): Float {
  const negative = isSignNegative(nearest);
  if (!leavesNearest(negative, side, rounding)) return nearest;
  return negative === (side === INSIDE) ? nextUp(nearest) : nextDown(nearest);
}
