// An enclosure that holds no double shows on which side of the nearest one the true result lies.
import type { Rounding } from "@binade/constraints";
import * as doubles from "@binade/doubles";
import type { Enclosure } from "../../shared/math/double/enclosures.js";
import { type Estimate, round } from "../../shared/math/double/estimate.js";
import type { Ends } from "../ends.js";
import * as steps from "./step.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const { sumError } = doubles;
const { stepDown, stepUp, step } = steps;

/** An offset is at most 2^-53 of the result, so with a greater one than this `step` serves. */
const LEAST_OFFSET = 1e-300;

/** The rounding of the result in a stage's enclosure; NaN if that does not show it. */
export const settle = ({ hi, lo, error }: Enclosure, rounding: Rounding): number => {
  const centre = hi + lo;
  const offset = sumError(hi, lo, centre);
  const isDirected = rounding === "floor" || rounding === "ceil" || rounding === "trunc";
  const isCertain = isDirected ? Math.abs(offset) > error : hi + (lo - error) === hi + (lo + error);
  return isCertain ? step(centre, offset, rounding) : NaN;
};

/** Whether a stage's enclosure shows both ends, which are then in `into`. */
export const settleEnds = ({ hi, lo, error }: Enclosure, into: Ends<number>): boolean => {
  const centre = hi + lo;
  const offset = sumError(hi, lo, centre);
  into.low = stepDown(centre, offset);
  into.high = stepUp(centre, offset);
  return Math.abs(offset) > error;
};

/** The rounding of the result in an estimate; NaN if that does not show it. */
export function settleEstimate(y: Estimate, rounding: Rounding): number {
  if (typeof y === "number" || !(Math.abs(y.lo) > y.error)) return NaN;
  const nearest = round(y) ?? NaN;
  // The ball may leave out a power of two.
  const offset = (y.lo / y.hi) * nearest;
  return Math.abs(offset) > LEAST_OFFSET && Number.isFinite(nearest) ? step(nearest, offset, rounding) : NaN;
}
