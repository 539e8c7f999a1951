// The functions that are built on exp and ln.
import { fromWords, toWords, type Wide } from "../../backend/wide/value.js";
import { WASM } from "../../wasm/math-exponential.js";
import * as fallback from "../fallback.js";
import { binary, type Kernel, moduleOf, unary } from "./kernel.js";

const MODULE = /* @__PURE__ */ moduleOf(WASM);

// Each of these is the public function of the same name.
export const exp = /* @__PURE__ */ unary(MODULE, "exp", fallback.exp);
export const exp2 = /* @__PURE__ */ unary(MODULE, "exp2", fallback.exp2);
export const expm1 = /* @__PURE__ */ unary(MODULE, "expm1", fallback.expm1);
export const ln = /* @__PURE__ */ unary(MODULE, "ln", fallback.ln);
export const ln1p = /* @__PURE__ */ unary(MODULE, "ln1p", fallback.ln1p);
export const log2 = /* @__PURE__ */ unary(MODULE, "log2", fallback.log2);
export const log10 = /* @__PURE__ */ unary(MODULE, "log10", fallback.log10);
export const log = /* @__PURE__ */ binary(MODULE, "log", fallback.log);
export const pow = /* @__PURE__ */ binary(MODULE, "pow", fallback.pow);
export const sinh = /* @__PURE__ */ unary(MODULE, "sinh", fallback.sinh);
export const cosh = /* @__PURE__ */ unary(MODULE, "cosh", fallback.cosh);
export const tanh = /* @__PURE__ */ unary(MODULE, "tanh", fallback.tanh);
export const asinh = /* @__PURE__ */ unary(MODULE, "asinh", fallback.asinh);
export const acosh = /* @__PURE__ */ unary(MODULE, "acosh", fallback.acosh);
export const atanh = /* @__PURE__ */ unary(MODULE, "atanh", fallback.atanh);

let powiKernel: Kernel | undefined;

/** `x ** n`. */
export function powi(x: Wide, n: number): Wide {
  const { run, first } = (powiKernel ??= MODULE("powi"));
  toWords(x, first);
  return run(n) === 0 ? fallback.powi(x, n) : fromWords(first);
}
