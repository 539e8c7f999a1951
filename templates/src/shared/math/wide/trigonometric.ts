// The circular functions and their inverses.
import { fromWords, toWords, type Wide } from "../../backend/wide/value.js";
import { WASM } from "../../wasm/math-trigonometric.js";
import * as fallback from "../fallback.js";
import { binary, type Kernel, moduleOf, unary } from "./kernel.js";

const MODULE = /* @__PURE__ */ moduleOf(WASM);

// Each of these is the public function of the same name.
export const sin = /* @__PURE__ */ unary(MODULE, "sin", fallback.sin);
export const cos = /* @__PURE__ */ unary(MODULE, "cos", fallback.cos);
export const tan = /* @__PURE__ */ unary(MODULE, "tan", fallback.tan);
export const asin = /* @__PURE__ */ unary(MODULE, "asin", fallback.asin);
export const acos = /* @__PURE__ */ unary(MODULE, "acos", fallback.acos);
export const atan = /* @__PURE__ */ unary(MODULE, "atan", fallback.atan);
export const atan2 = /* @__PURE__ */ binary(MODULE, "atan2", fallback.atan2);

let sinCosKernel: Kernel | undefined;

/** `[sin(x), cos(x)]`. */
export function sinCos(x: Wide): [Wide, Wide] {
  const { run, first, second } = (sinCosKernel ??= MODULE("sinCos"));
  toWords(x, first);
  return run() === 0 ? fallback.sinCos(x) : [fromWords(first), fromWords(second)];
}
