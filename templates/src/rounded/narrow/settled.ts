// The functions whose bound is not the common one, as in shared/math/narrow/settled.ts.
import type { Rounding } from "@binade/constraints";
import * as gammas from "../../shared/math/narrow/gamma.js";
import * as nearest from "../../shared/math/narrow/settled.js";
import * as undecided from "../undecided.js";
import { isInRange, settle } from "./round.js";

/** `ln(|gamma(x)|)`, and the sign of `gamma(x)`. For negative `x` the bound is relative to 1 more than the result. */
export function lnGamma(x: number, rounding: Rounding): [number, 1 | -1] {
  const y = gammas.lnGamma(x);
  const result = settle(y, rounding, x < 0 ? 1 + 1 / Math.abs(y) : 1);
  const isSettled = result === result && isInRange(y);
  return [isSettled ? result : undecided.lnGamma(nearest.lnGamma(x)[0], rounding, x), gammas.gammaSign(x)];
}
