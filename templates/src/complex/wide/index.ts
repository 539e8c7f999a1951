// A kernel for each function. Each either proves the rounding of both parts, or leaves them to `exact`.
import { moduleOf } from "../../shared/math/wide/kernel.js";
import { WASM as ALGEBRAIC } from "../../shared/wasm/complex-algebraic.js";
import { WASM as MATH } from "../../shared/wasm/complex-math.js";
import { binary, ternary, unary } from "./kernel.js";
import * as product from "./product.js";

const algebraic = /* @__PURE__ */ moduleOf(ALGEBRAIC);
const math = /* @__PURE__ */ moduleOf(MATH);

const divOfAny = /* @__PURE__ */ binary(algebraic, "div");

export const mul = product.mul;
export const div: typeof divOfAny = (z, w) => product.div(z, w) ?? divOfAny(z, w);
export const mulAdd = /* @__PURE__ */ ternary(algebraic, "mulAdd");
export const recip = /* @__PURE__ */ unary(algebraic, "recip");
export const sqrt = /* @__PURE__ */ unary(algebraic, "sqrt");

export const pow = /* @__PURE__ */ binary(math, "pow");
export const fromPolar = /* @__PURE__ */ unary(math, "fromPolar");
export const exp = /* @__PURE__ */ unary(math, "exp");
export const ln = /* @__PURE__ */ unary(math, "ln");
export const log10 = /* @__PURE__ */ unary(math, "log10");
export const sin = /* @__PURE__ */ unary(math, "sin");
export const cos = /* @__PURE__ */ unary(math, "cos");
export const tan = /* @__PURE__ */ unary(math, "tan");
export const sinh = /* @__PURE__ */ unary(math, "sinh");
export const cosh = /* @__PURE__ */ unary(math, "cosh");
export const tanh = /* @__PURE__ */ unary(math, "tanh");
export const asin = /* @__PURE__ */ unary(math, "asin");
export const acos = /* @__PURE__ */ unary(math, "acos");
export const atan = /* @__PURE__ */ unary(math, "atan");
export const asinh = /* @__PURE__ */ unary(math, "asinh");
export const acosh = /* @__PURE__ */ unary(math, "acosh");
export const atanh = /* @__PURE__ */ unary(math, "atanh");
