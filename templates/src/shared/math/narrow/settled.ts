// The functions whose bound is not the common one, each with a rounding test of its own.
import { round } from "../../backend/native/round.js";
import * as fallback from "../fallback.js";
import * as gammas from "./gamma.js";
import { isSettled } from "./rounding.js";

/** `ln(|gamma(x)|)`, and the sign of `gamma(x)`. For negative `x` the bound is partly absolute. */
export function lnGamma(x: number): [number, 1 | -1] {
  const y = gammas.lnGamma(x);
  if (Number.isFinite(y) && !isSettled(y, Math.abs(y) + (x < 0 ? 1 : 0))) return fallback.lnGamma(x);
  return [round(y), gammas.gammaSign(x)];
}
