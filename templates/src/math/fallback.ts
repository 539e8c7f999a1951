// The math by way of `@binade/exact`: right for every argument, and slow. A fast path that cannot prove its rounding
// ends here. `T` is the family's own type of value, which is a Float by another name.
import * as exact from "@binade/exact/internal";
import { pack, unpack } from "../backend/index.js";
import type { Float } from "../float.js";
import { FORMAT } from "../parameters.js";

type Unpacked = exact.Unpacked;

/** How many results have come from here, for the benchmarks and tests. */
export const fallbacks = { count: 0 };

function operand<T>(x: T): Unpacked {
  return unpack(x as Float);
}

function result<T>(x: Unpacked): T {
  fallbacks.count++;
  return pack(x) as T;
}

function unary(compute: (x: Unpacked, format: exact.Format) => Unpacked): <T>(x: T) => T {
  return (x) => result(compute(operand(x), FORMAT));
}

function binary(compute: (a: Unpacked, b: Unpacked, format: exact.Format) => Unpacked): <T>(a: T, b: T) => T {
  return (a, b) => result(compute(operand(a), operand(b), FORMAT));
}

// Each of these is the public function of the same name.
export const exp = /* @__PURE__ */ unary(exact.exp);
export const exp2 = /* @__PURE__ */ unary(exact.exp2);
export const expm1 = /* @__PURE__ */ unary(exact.expm1);
export const ln = /* @__PURE__ */ unary(exact.ln);
export const ln1p = /* @__PURE__ */ unary(exact.ln1p);
export const log2 = /* @__PURE__ */ unary(exact.log2);
export const log10 = /* @__PURE__ */ unary(exact.log10);
export const cbrt = /* @__PURE__ */ unary(exact.cbrt);
export const sin = /* @__PURE__ */ unary(exact.sin);
export const cos = /* @__PURE__ */ unary(exact.cos);
export const tan = /* @__PURE__ */ unary(exact.tan);
export const asin = /* @__PURE__ */ unary(exact.asin);
export const acos = /* @__PURE__ */ unary(exact.acos);
export const atan = /* @__PURE__ */ unary(exact.atan);
export const sinh = /* @__PURE__ */ unary(exact.sinh);
export const cosh = /* @__PURE__ */ unary(exact.cosh);
export const tanh = /* @__PURE__ */ unary(exact.tanh);
export const asinh = /* @__PURE__ */ unary(exact.asinh);
export const acosh = /* @__PURE__ */ unary(exact.acosh);
export const atanh = /* @__PURE__ */ unary(exact.atanh);
export const erf = /* @__PURE__ */ unary(exact.erf);
export const erfc = /* @__PURE__ */ unary(exact.erfc);
export const gamma = /* @__PURE__ */ unary(exact.gamma);
export const toDegrees = /* @__PURE__ */ unary(exact.toDegrees);
export const toRadians = /* @__PURE__ */ unary(exact.toRadians);
export const log = /* @__PURE__ */ binary(exact.log);
export const pow = /* @__PURE__ */ binary(exact.pow);
export const hypot = /* @__PURE__ */ binary(exact.hypot);
export const atan2 = /* @__PURE__ */ binary(exact.atan2);

/** `x ** n`. */
export function powi<T>(x: T, n: number): T {
  return result(exact.powi(operand(x), n, FORMAT));
}

/** `[sin(x), cos(x)]`. */
export function sinCos<T>(x: T): [T, T] {
  return [sin(x), cos(x)];
}

/** `ln(|gamma(x)|)`, and the sign of `gamma(x)`. */
export function lnGamma<T>(x: T): [T, 1 | -1] {
  const [value, sign] = exact.lnGamma(operand(x), FORMAT);
  return [result(value), sign];
}
