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

/** `exp`, by way of `exact`. */
export const exp = /* @__PURE__ */ unary(exact.exp);
/** `exp2`, by way of `exact`. */
export const exp2 = /* @__PURE__ */ unary(exact.exp2);
/** `expm1`, by way of `exact`. */
export const expm1 = /* @__PURE__ */ unary(exact.expm1);
/** `ln`, by way of `exact`. */
export const ln = /* @__PURE__ */ unary(exact.ln);
/** `ln1p`, by way of `exact`. */
export const ln1p = /* @__PURE__ */ unary(exact.ln1p);
/** `log2`, by way of `exact`. */
export const log2 = /* @__PURE__ */ unary(exact.log2);
/** `log10`, by way of `exact`. */
export const log10 = /* @__PURE__ */ unary(exact.log10);
/** `cbrt`, by way of `exact`. */
export const cbrt = /* @__PURE__ */ unary(exact.cbrt);
/** `sin`, by way of `exact`. */
export const sin = /* @__PURE__ */ unary(exact.sin);
/** `cos`, by way of `exact`. */
export const cos = /* @__PURE__ */ unary(exact.cos);
/** `tan`, by way of `exact`. */
export const tan = /* @__PURE__ */ unary(exact.tan);
/** `asin`, by way of `exact`. */
export const asin = /* @__PURE__ */ unary(exact.asin);
/** `acos`, by way of `exact`. */
export const acos = /* @__PURE__ */ unary(exact.acos);
/** `atan`, by way of `exact`. */
export const atan = /* @__PURE__ */ unary(exact.atan);
/** `sinh`, by way of `exact`. */
export const sinh = /* @__PURE__ */ unary(exact.sinh);
/** `cosh`, by way of `exact`. */
export const cosh = /* @__PURE__ */ unary(exact.cosh);
/** `tanh`, by way of `exact`. */
export const tanh = /* @__PURE__ */ unary(exact.tanh);
/** `asinh`, by way of `exact`. */
export const asinh = /* @__PURE__ */ unary(exact.asinh);
/** `acosh`, by way of `exact`. */
export const acosh = /* @__PURE__ */ unary(exact.acosh);
/** `atanh`, by way of `exact`. */
export const atanh = /* @__PURE__ */ unary(exact.atanh);
/** `erf`, by way of `exact`. */
export const erf = /* @__PURE__ */ unary(exact.erf);
/** `erfc`, by way of `exact`. */
export const erfc = /* @__PURE__ */ unary(exact.erfc);
/** `gamma`, by way of `exact`. */
export const gamma = /* @__PURE__ */ unary(exact.gamma);
/** `toDegrees`, by way of `exact`. */
export const toDegrees = /* @__PURE__ */ unary(exact.toDegrees);
/** `toRadians`, by way of `exact`. */
export const toRadians = /* @__PURE__ */ unary(exact.toRadians);
/** `log`, by way of `exact`. */
export const log = /* @__PURE__ */ binary(exact.log);
/** `pow`, by way of `exact`. */
export const pow = /* @__PURE__ */ binary(exact.pow);
/** `hypot`, by way of `exact`. */
export const hypot = /* @__PURE__ */ binary(exact.hypot);
/** `atan2`, by way of `exact`. */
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
