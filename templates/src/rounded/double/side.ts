// The ball that settled the nearest double also shows, nearly always, on which side of it the true result lies.
import type { Rounding } from "@binade/constraints";
import * as test from "../../shared/math/double/rounding.js";
import * as steps from "./step.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const LAST_SETTLED = test.LAST_SETTLED;
const step = steps.step;

/** An offset is at most 2^-53 of the result, so with a greater one than this `step` serves. */
const LEAST_OFFSET = 1e-300;

/** To be called before a math function, which may give its result with no ball. */
export const forgetBall = (): void => {
  LAST_SETTLED.lo = 0;
};

/** The rounding of the result that a math function has just given as `nearest`; NaN if its ball does not show it. */
export const settle = (nearest: number, rounding: Rounding): number => {
  const { hi, lo, error } = LAST_SETTLED;
  // The ball may leave out the sign, and a power of two.
  const offset = nearest === hi ? lo : (lo / hi) * nearest;
  return Math.abs(lo) > error && Math.abs(offset) > LEAST_OFFSET ? step(nearest, offset, rounding) : NaN;
};
