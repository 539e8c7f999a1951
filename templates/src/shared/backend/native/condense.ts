import { coerce } from "./compare.js";
import * as errorFree from "./error-free.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const number = coerce;
const sumError = errorFree.sumError;

/** Two doubles with the exact sum of `values`, if that is a list whose every partial sum fits in two; else `values`. */
export function condense(values: Iterable<number>): Iterable<number> {
  if (!Array.isArray(values)) return values;
  let high = 0;
  let low = 0;
  for (let index = 0; index < values.length; index++) {
    const term = number(values[index]);
    const nextHigh = high + term;
    const error = sumError(high, term, nextHigh);
    const nextLow = low + error;
    // An overflow, an infinity or a NaN gives NaN here.
    if (sumError(low, error, nextLow) !== 0) return values;
    high = nextHigh;
    low = nextLow;
  }
  // The sign of a zero depends on the terms.
  return high + low === 0 ? values : [high, low];
}
