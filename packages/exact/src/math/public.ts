// The math functions on `Exact`. Each rounds once, to nearest with ties to even, to between 1 and 10,000 bits.
import type { Exact } from "@binade/constraints";
import { fromExact, toExact } from "../core/repr.js";
import { checkPower, evaluate, evaluateAngle, formatOf } from "./evaluate.js";
import { gammaSign } from "./gamma.js";
import * as math from "./index.js";

/**
 * `e ** x`, rounded once to `precision` bits.
 *
 * @example
 * toString(exp(ONE, 8)); // "2.71875"
 */
export function exp(x: Exact, precision: number): Exact {
  return evaluate("exp", math.exp, [x], precision);
}

/**
 * `2 ** x`, rounded once to `precision` bits.
 *
 * @example
 * toString(exp2(from(-3), 8)); // "0.125"
 */
export function exp2(x: Exact, precision: number): Exact {
  return evaluate("exp2", math.exp2, [x], precision);
}

/**
 * `e ** x - 1`, rounded once to `precision` bits.
 *
 * @example
 * toString(expm1(ONE, 8)); // "1.71875"
 */
export function expm1(x: Exact, precision: number): Exact {
  return evaluate("expm1", math.expm1, [x], precision);
}

/**
 * The natural logarithm of `x`, rounded once to `precision` bits. It is NaN below zero.
 *
 * @example
 * toString(ln(from(2), 8)); // "0.69140625"
 */
export function ln(x: Exact, precision: number): Exact {
  return evaluate("ln", math.ln, [x], precision);
}

/**
 * `ln(1 + x)`, rounded once to `precision` bits. It is NaN below -1.
 *
 * @example
 * toString(ln1p(ONE, 8)); // "0.69140625"
 */
export function ln1p(x: Exact, precision: number): Exact {
  return evaluate("ln1p", math.ln1p, [x], precision);
}

/**
 * The logarithm of `x` to base 2, rounded once to `precision` bits. It is NaN below zero.
 *
 * @example
 * toString(log2(from(1024), 8)); // "10"
 */
export function log2(x: Exact, precision: number): Exact {
  return evaluate("log2", math.log2, [x], precision);
}

/**
 * The logarithm of `x` to base 10, rounded once to `precision` bits. It is NaN below zero.
 *
 * @example
 * toString(log10(from(1000), 8)); // "3"
 */
export function log10(x: Exact, precision: number): Exact {
  return evaluate("log10", math.log10, [x], precision);
}

/**
 * The cube root of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(cbrt(from(-27), 8)); // "-3"
 */
export function cbrt(x: Exact, precision: number): Exact {
  return evaluate("cbrt", math.cbrt, [x], precision);
}

/**
 * The sine of `x` radians, rounded once to `precision` bits.
 *
 * @throws {@link FloatError} of kind `Limit` if `|x|` is 2^(2^20) or more.
 * @example
 * toString(sin(ONE, 8)); // "0.83984375"
 */
export function sin(x: Exact, precision: number): Exact {
  return evaluateAngle("sin", math.sin, x, precision);
}

/**
 * The cosine of `x` radians, rounded once to `precision` bits.
 *
 * @throws {@link FloatError} of kind `Limit` if `|x|` is 2^(2^20) or more.
 * @example
 * toString(cos(ONE, 8)); // "0.5390625"
 */
export function cos(x: Exact, precision: number): Exact {
  return evaluateAngle("cos", math.cos, x, precision);
}

/**
 * The tangent of `x` radians, rounded once to `precision` bits.
 *
 * @throws {@link FloatError} of kind `Limit` if `|x|` is 2^(2^20) or more.
 * @example
 * toString(tan(ONE, 8)); // "1.5546875"
 */
export function tan(x: Exact, precision: number): Exact {
  return evaluateAngle("tan", math.tan, x, precision);
}

/**
 * The arcsine of `x`, from -π/2 to π/2, rounded once to `precision` bits. It is NaN beyond ±1.
 *
 * @example
 * toString(asin(ONE, 8)); // "1.5703125"
 */
export function asin(x: Exact, precision: number): Exact {
  return evaluate("asin", math.asin, [x], precision);
}

/**
 * The arccosine of `x`, from 0 to π, rounded once to `precision` bits. It is NaN beyond ±1.
 *
 * @example
 * toString(acos(NEG_ONE, 8)); // "3.140625"
 */
export function acos(x: Exact, precision: number): Exact {
  return evaluate("acos", math.acos, [x], precision);
}

/**
 * The arctangent of `x`, from -π/2 to π/2, rounded once to `precision` bits.
 *
 * @example
 * toString(atan(ONE, 8)); // "0.78515625"
 */
export function atan(x: Exact, precision: number): Exact {
  return evaluate("atan", math.atan, [x], precision);
}

/**
 * The hyperbolic sine of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(sinh(ONE, 8)); // "1.171875"
 */
export function sinh(x: Exact, precision: number): Exact {
  return evaluate("sinh", math.sinh, [x], precision);
}

/**
 * The hyperbolic cosine of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(cosh(ONE, 8)); // "1.546875"
 */
export function cosh(x: Exact, precision: number): Exact {
  return evaluate("cosh", math.cosh, [x], precision);
}

/**
 * The hyperbolic tangent of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(tanh(ONE, 8)); // "0.76171875"
 */
export function tanh(x: Exact, precision: number): Exact {
  return evaluate("tanh", math.tanh, [x], precision);
}

/**
 * The inverse hyperbolic sine of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(asinh(ONE, 8)); // "0.8828125"
 */
export function asinh(x: Exact, precision: number): Exact {
  return evaluate("asinh", math.asinh, [x], precision);
}

/**
 * The inverse hyperbolic cosine of `x`, rounded once to `precision` bits. It is NaN below 1.
 *
 * @example
 * toString(acosh(from(2), 8)); // "1.3203125"
 */
export function acosh(x: Exact, precision: number): Exact {
  return evaluate("acosh", math.acosh, [x], precision);
}

/**
 * The inverse hyperbolic tangent of `x`, rounded once to `precision` bits. It is NaN beyond ±1.
 *
 * @example
 * toString(atanh(from(0.5), 8)); // "0.55078125"
 */
export function atanh(x: Exact, precision: number): Exact {
  return evaluate("atanh", math.atanh, [x], precision);
}

/**
 * The error function of `x`, rounded once to `precision` bits.
 *
 * @example
 * toString(erf(ONE, 8)); // "0.84375"
 */
export function erf(x: Exact, precision: number): Exact {
  return evaluate("erf", math.erf, [x], precision);
}

/**
 * `1 - erf(x)`, rounded once to `precision` bits.
 *
 * @example
 * toString(erfc(ONE, 8)); // "0.1572265625"
 */
export function erfc(x: Exact, precision: number): Exact {
  return evaluate("erfc", math.erfc, [x], precision);
}

/**
 * The gamma function of `x`, rounded once to `precision` bits. It is NaN at the negative integers.
 *
 * @example
 * toString(gamma(from(5), 8)); // "24"
 */
export function gamma(x: Exact, precision: number): Exact {
  return evaluate("gamma", math.gamma, [x], precision);
}

/**
 * `x` radians in degrees, rounded once to `precision` bits.
 *
 * @example
 * toString(toDegrees(ONE, 8)); // "57.25"
 */
export function toDegrees(x: Exact, precision: number): Exact {
  return evaluate("toDegrees", math.toDegrees, [x], precision);
}

/**
 * `x` degrees in radians, rounded once to `precision` bits.
 *
 * @example
 * toString(toRadians(from(180), 8)); // "3.140625"
 */
export function toRadians(x: Exact, precision: number): Exact {
  return evaluate("toRadians", math.toRadians, [x], precision);
}

/**
 * The logarithm of `x` to `base`, rounded once to `precision` bits.
 *
 * @example
 * toString(log(from(125), from(5), 8)); // "3"
 */
export function log(x: Exact, base: Exact, precision: number): Exact {
  return evaluate("log", math.log, [x, base], precision);
}

/**
 * `x ** y`, rounded once to `precision` bits. It is NaN for a negative `x` unless `y` is an integer.
 *
 * @example
 * toString(pow(from(81), from(0.25), 8)); // "3"
 */
export function pow(x: Exact, y: Exact, precision: number): Exact {
  return evaluate("pow", math.pow, [x, y], precision);
}

/**
 * `√(a² + b²)`, rounded once to `precision` bits.
 *
 * @example
 * toString(hypot(from(3), from(4), 8)); // "5"
 */
export function hypot(a: Exact, b: Exact, precision: number): Exact {
  return evaluate("hypot", math.hypot, [a, b], precision);
}

/**
 * The angle of the point (`x`, `y`), from -π to π, rounded once to `precision` bits.
 *
 * @example
 * toString(atan2(ONE, NEG_ONE, 8)); // "2.359375"
 */
export function atan2(y: Exact, x: Exact, precision: number): Exact {
  return evaluate("atan2", math.atan2, [y, x], precision);
}

/**
 * `x ** n` for a 32-bit integer `n`, rounded once to `precision` bits.
 *
 * @example
 * toString(powi(from(2), -2, 8)); // "0.25"
 */
export function powi(x: Exact, n: number, precision: number): Exact {
  checkPower(n);
  return evaluate("powi", (base, format) => math.powi(base, n, format), [x], precision);
}

/**
 * The sine and the cosine of `x` radians, each rounded once to `precision` bits.
 *
 * @throws {@link FloatError} of kind `Limit` if `|x|` is 2^(2^20) or more.
 * @example
 * sinCos(ZERO, 8); // [ZERO, ONE]
 */
export function sinCos(x: Exact, precision: number): [sin: Exact, cos: Exact] {
  return [evaluateAngle("sinCos", math.sin, x, precision), evaluateAngle("sinCos", math.cos, x, precision)];
}

/**
 * `ln |Γ(x)|`, rounded once to `precision` bits, and the sign of Γ(x), which is 1 where it has none.
 *
 * @example
 * lnGamma(ONE, 8); // [ZERO, 1]
 */
export function lnGamma(x: Exact, precision: number): [value: Exact, sign: 1 | -1] {
  const value = evaluate("lnGamma", (z, format) => math.lnGamma(z, format)[0], [x], precision);
  return [value, gammaSign(fromExact(x))];
}

/**
 * π, rounded once to `precision` bits.
 *
 * @example
 * toString(pi(8)); // "3.140625"
 */
export function pi(precision: number): Exact {
  return toExact(math.pi(formatOf("pi", precision)));
}
