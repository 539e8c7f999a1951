// The error and gamma functions.
import { fromWords, toWords, type Wide } from "../../backend/wide/value.js";
import { WASM } from "../../wasm/math-special.js";
import * as fallback from "../fallback.js";
import { type Kernel, moduleOf, unary } from "./kernel.js";

const MODULE = /* @__PURE__ */ moduleOf(WASM);

// Each of these is the public function of the same name.
export const erf = /* @__PURE__ */ unary(MODULE, "erf", fallback.erf);
export const erfc = /* @__PURE__ */ unary(MODULE, "erfc", fallback.erfc);
export const gamma = /* @__PURE__ */ unary(MODULE, "gamma", fallback.gamma);

let lnGammaKernel: Kernel | undefined;

/** `ln(|gamma(x)|)`, and the sign of `gamma(x)`. */
export function lnGamma(x: Wide): [Wide, 1 | -1] {
  const { run, first } = (lnGammaKernel ??= MODULE("lnGamma"));
  toWords(x, first);
  const sign = run() as 0 | 1 | -1;
  return sign === 0 ? fallback.lnGamma(x) : [fromWords(first), sign];
}
