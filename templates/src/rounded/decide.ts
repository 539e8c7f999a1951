// The last two stages of a math function, for a result that its family's test could not round.
import type { Rounding } from "@binade/constraints";
import type { Target } from "@binade/exact/internal";
import { isNaN } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { FORMAT } from "../shared/parameters.js";
import { checkRounding } from "./direction.js";

/** A function of known/. `second` is a Float or an integer, if the math function takes one. */
type Known = (nearest: Float, rounding: Rounding, x: Float, second: never) => Float | undefined;

/** The math function by way of `@binade/exact`. */
type ByExact = (target: Target) => (x: never, second: never) => unknown;

/** Rounds the result for `x` and `second`, given the `nearest` value to it. `T` is the family's own type of value. */
export type Decide = <T>(nearest: T, rounding: Rounding, x: T, second?: T | number) => T;

/** Decides by what is `known`, and failing that `byExact`. */
export function decideWith(byExact: ByExact, known?: Known): Decide {
  function decide(nearest: Float, rounding: Rounding, x: never, second: never): unknown {
    checkRounding(rounding);
    if (rounding === "nearestEven" || isNaN(nearest)) return nearest;
    const result = known?.(nearest, rounding, x, second) ?? byExact({ ...FORMAT, rounding })(x, second);
    return Array.isArray(result) ? result[0] : result;
  }
  return decide as Decide;
}
