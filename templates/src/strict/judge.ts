// What a constraint makes of a value, once that has been rounded.
import { type FloatErrorKind, type Rule, unwrap } from "@binade/constraints";
import { type Definition, type Suspect, suspectsOf } from "@binade/constraints/internal";
import { abs, isFinite, le, lt, neg } from "../shared/backend/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { ZERO } from "../shared/limits.js";
import { convert, isFiniteValue } from "./convert.js";
import { type Extent, testOf } from "./extent.js";

/** Why a value does not hold. */
export interface Breach {
  readonly rule: Rule;
  /** Given where the rounded value does not tell it. */
  readonly kind?: FloatErrorKind;
}

/** Each member takes `x`, and the `value` that was rounded to it. */
export interface Judge {
  readonly holds: (x: Float, value: Convertible) => boolean;
  /** For a value that does not hold. */
  readonly breach: (x: Float, value: Convertible) => Breach;
  /** The value inside that is nearest, for any but NaN. */
  readonly nearest: (x: Float, value: Convertible) => Float;
}

/** The value inside `extent` that is nearest to `x`. Zero counts as positive. */
export function nearestIn({ low, high, least }: Extent, x: Float): Float {
  if (lt(x, low)) return low;
  if (lt(high, x)) return high;
  if (le(least, abs(x))) return x;
  return lt(x, ZERO) ? neg(least) : least;
}

/** Whether `x` has reached the rounded bound. One that overflows tells nothing. */
function reaches(x: Float, { relation, bound }: Suspect): boolean {
  const rounded = unwrap(convert("", bound));
  if (!isFinite(rounded)) return false;
  return relation[0] === "l" ? le(rounded, x) : le(relation === "absGt" ? abs(x) : x, rounded);
}

/** The judge that looks only at the rounded value. */
export function roundedJudge({ bounds, ruleForNaN }: Definition, extent: Extent): Judge {
  const suspects = suspectsOf(bounds);
  return {
    holds: testOf(extent),
    breach(x, value) {
      // A finite value that overflows is beyond a bound first of all, as it would be in a wider format.
      const culprit = (isFinite(x) || isFiniteValue(value)) && suspects.find((suspect) => reaches(x, suspect));
      return culprit || { rule: ruleForNaN ?? { finite: true } };
    },
    nearest: (x) => nearestIn(extent, x),
  };
}
