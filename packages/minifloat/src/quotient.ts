// A quotient that is to be rounded again. kernels/quotients.ts gives the same codes.
import { upperHalf } from "@binade/doubles";
import { bounded, compareProducts, REACH, shiftFor, SLACK } from "./sides.js";

/**
 * A double that rounds as the exact `x / (factor * divisor)` does, to a single or any narrower format, in every direction.
 * `factor` is 1 or another positive value of E4M3, and `divisor` is finite and not 0.
 */
export function quotientOf(x: number, factor: number, divisor: number): number {
  const estimate = bounded(x / divisor / factor, x, divisor);
  const magnitude = Math.abs(estimate);
  if (!(magnitude > 1 / REACH && magnitude < REACH)) return estimate;

  // Every value and tie has at most 26 bits, so only this number can lie between the estimate and the exact quotient.
  const near = upperHalf(magnitude);
  if (Math.abs(magnitude - near) > near * SLACK) return estimate;

  // `near * factor` has at most 30 bits, and is exact. A step of one or two ulps reaches no other value or tie.
  const shift = shiftFor(divisor);
  const side = compareProducts(Math.abs(x) * shift, 1, near * factor, Math.abs(divisor) * shift);
  return Math.sign(estimate) * near * (1 + side * 2 ** -52);
}
