// A compensated sum, which stands in for its terms where it is exact or near enough.
import * as errorFree from "@binade/doubles";
import { coerce } from "./compare.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const number = coerce;
const sumError = errorFree.sumError;

/** Whether `high + low` rounds as the true sum does. `slack` is the sum of the magnitudes of what the two have lost. */
function standsIn(high: number, low: number, slack: number): boolean {
  const sum = high + low;
  // The sign of a zero depends on the terms.
  if (slack === 0) return sum !== 0;

  // Fewer than 2^50 additions leave the slack short by under an eighth, so the true sum is within 2^-11 |tail| of the pair's.
  // Both then lie strictly between `sum` and the next midpoint of doubles, where no rounding into any format changes.
  const tail = sumError(high, low, sum);
  return slack * 2 ** 12 < Math.abs(tail) && sum + tail * (1 + 2 ** -10) === sum;
}

/** Two doubles with the exact sum of `terms`, or with one that rounds alike if those `areAll`; or else `terms`. */
export function condense(terms: ArrayLike<number>, areAll: boolean): ArrayLike<number> {
  let high = 0;
  let low = 0;
  // V8 would take a +0 for an integer, and have to compile the loop again when it first grows.
  let slack = -0;
  for (let index = 0; index < terms.length; index++) {
    const term = number(terms[index]);
    const nextHigh = high + term;
    const error = sumError(high, term, nextHigh);
    const nextLow = low + error;
    // An overflow, an infinity or a NaN gives NaN here.
    slack += Math.abs(sumError(low, error, nextLow));
    if (!areAll && slack !== 0) return terms;
    high = nextHigh;
    low = nextLow;
  }
  return standsIn(high, low, slack) ? [high, low] : terms;
}
