// The ball that settled the nearest double also shows, nearly always, on which side of it the true result lies.
import type { Rounding } from "@binade/constraints";
import * as test from "../../shared/math/double/rounding.js";
import * as steps from "./step.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const LAST_TESTED = test.LAST_TESTED;
const step = steps.step;

/** To be called before a math function, which may give its result with no ball. */
export function forgetBall(): void {
  LAST_TESTED[1] = 0;
}

/** The rounding of the result that a math function has just given as `nearest`; NaN if its ball does not show it. */
export function settle(nearest: number, rounding: Rounding): number {
  const hi = LAST_TESTED[0];
  const lo = LAST_TESTED[1];
  const error = LAST_TESTED[2];
  const size = Math.abs(nearest);
  const isClear = Math.abs(lo) > error && hi + (lo - error) === hi + (lo + error) && size > 1e-280 && size < Infinity;
  // The ball may leave out the sign, and a power of two.
  return isClear ? step(nearest, (lo / hi) * nearest, rounding) : NaN;
}
