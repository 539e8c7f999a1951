// A sum is rounded once, so it need not be exact: an estimate with a bound nearly always settles it (Ziv's test).
import { stickySum } from "@binade/doubles";
import { type Column, forEachChunk } from "@binade/memory";
import { fromNumber } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { BITS } from "../../shared/format.js";
import { BYTES } from "../../shared/parameters.js";
import { areAllNegative } from "../accumulate.js";
import { giveBack, takeKernel } from "../sum-kernel.js";
import { HAS_LANES } from "../transform.js";

/** The sum of two doubles, rounded once into the format. */
function roundSum(a: number, b: number): Float {
  return fromNumber(BITS === 64 ? a + b : stickySum(a, b));
}

/** The rounded sum of the products of one or two factors, if a compensated sum makes it certain. */
export function tryEstimate(factors: readonly Column[]): Float | undefined {
  const kernel = HAS_LANES ? takeKernel() : null;
  if (kernel === null) return undefined;
  const { exports, estimate } = kernel;
  forEachChunk(kernel, factors, BYTES, factors.length === 1 ? exports.estimateTerms : exports.estimateProducts);
  exports.finishEstimate();
  giveBack(kernel);

  const hi = estimate.getFloat64(0, true);
  const lo = estimate.getFloat64(8, true);
  const slack = estimate.getFloat64(16, true);
  if (slack === 0) return hi + lo === 0 ? fromNumber(areAllNegative(factors) ? -0 : 0) : roundSum(hi, lo);
  if (!(slack < Infinity)) return undefined;

  // The slack is a sum of fewer than 2^50 terms that are not negative, so it is short by under an eighth. The rest of
  // the margin covers its own rounding, and those of `lo ± margin`.
  const margin = 2 * slack + Math.abs(lo) * 2 ** -51;
  const least = roundSum(hi, lo - margin);
  return Object.is(least, roundSum(hi, lo + margin)) ? least : undefined;
}
