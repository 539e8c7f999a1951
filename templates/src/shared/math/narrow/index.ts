// The math of the narrow formats: an approximation in doubles, a rounding test, and a fallback where that fails.
import { round } from "../../backend/native/round.js";
import * as fallback from "../fallback.js";
import * as approximate from "./approximate.js";
import * as rounding from "./rounding.js";
import * as ties from "./ties.js";

// V8 folds a private constant into optimised code, but loads and checks an import at every call. The kernels copy what
// they import for the same reason.
const settle = rounding.settle;

// Each of these is the public function of the same name.
export const exp = (x: number): number => settle(approximate.exp(x), fallback.exp, x);
export const exp2 = (x: number): number => settle(approximate.exp2(x), ties.exp2, x);
export const expm1 = (x: number): number => settle(approximate.expm1(x), fallback.expm1, x);
export const ln = (x: number): number => settle(approximate.ln(x), fallback.ln, x);
export const ln1p = (x: number): number => settle(approximate.ln1p(x), fallback.ln1p, x);
export const log2 = (x: number): number => settle(approximate.log2(x), fallback.log2, x);
export const log10 = (x: number): number => settle(approximate.log10(x), fallback.log10, x);
export const cbrt = (x: number): number => settle(approximate.cbrt(x), fallback.cbrt, x);
export const sin = (x: number): number => settle(approximate.sin(x), fallback.sin, x);
export const cos = (x: number): number => settle(approximate.cos(x), fallback.cos, x);
export const tan = (x: number): number => settle(approximate.tan(x), fallback.tan, x);
export const asin = (x: number): number => settle(approximate.asin(x), fallback.asin, x);
export const acos = (x: number): number => settle(approximate.acos(x), fallback.acos, x);
export const atan = (x: number): number => settle(approximate.atan(x), fallback.atan, x);
export const sinh = (x: number): number => settle(approximate.sinh(x), fallback.sinh, x);
export const cosh = (x: number): number => settle(approximate.cosh(x), fallback.cosh, x);
export const tanh = (x: number): number => settle(approximate.tanh(x), fallback.tanh, x);
export const asinh = (x: number): number => settle(approximate.asinh(x), fallback.asinh, x);
export const acosh = (x: number): number => settle(approximate.acosh(x), fallback.acosh, x);
export const atanh = (x: number): number => settle(approximate.atanh(x), fallback.atanh, x);
export const erf = (x: number): number => settle(approximate.erf(x), fallback.erf, x);
export const erfc = (x: number): number => settle(approximate.erfc(x), fallback.erfc, x);
export const gamma = (x: number): number => settle(approximate.gamma(x), ties.gamma, x);
export const toDegrees = (x: number): number => settle(approximate.toDegrees(x), fallback.toDegrees, x);
export const toRadians = (x: number): number => settle(approximate.toRadians(x), fallback.toRadians, x);
export const log = (x: number, base: number): number => settle(approximate.log(x, base), fallback.log, x, base);
export const pow = (x: number, y: number): number => settle(approximate.pow(x, y), ties.pow, x, y);
export const powi = (x: number, n: number): number => settle(approximate.pow(x, n), ties.powi, x, n);
export const hypot = (a: number, b: number): number => settle(approximate.hypot(a, b), ties.hypot, a, b);
export const atan2 = (y: number, x: number): number => settle(approximate.atan2(y, x), ties.atan2, y, x);
export const sinCos = (x: number): [number, number] => [sin(x), cos(x)];

/** `ln(|gamma(x)|)`, and the sign of `gamma(x)`. For negative `x` the bound is partly absolute. */
export function lnGamma(x: number): [number, 1 | -1] {
  const y = approximate.lnGamma(x);
  if (Number.isFinite(y) && !rounding.isSettled(y, Math.abs(y) + (x < 0 ? 1 : 0))) return fallback.lnGamma(x);
  return [round(y), approximate.gammaSign(x)];
}
