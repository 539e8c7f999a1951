// The functions whose last bits ECMAScript leaves to the engine. Unary plus is its ToNumber, which refuses a BigInt or a
// Symbol. Each has a body of its own, since closures from one factory would share a call site, and not be inlined.
import * as doubles from "./doubles.js";
import { lengthOfAny, lengthOfThree } from "./length.js";

/** Gives an arrow, which has no `new` either, the `name` and `length` of a built-in, whatever a minifier calls it. */
function builtIn<Arrow>(name: string, length: number, arrow: Arrow): Arrow {
  return Object.defineProperties(arrow, { name: { value: name }, length: { value: length } });
}

/** The angle from 0 to π whose cosine is `x`. */
export const acos = builtIn("acos", 1, (x: number): number => doubles.acos(+x));

/** The inverse hyperbolic cosine of `x`. */
export const acosh = builtIn("acosh", 1, (x: number): number => doubles.acosh(+x));

/** The angle from -π/2 to π/2 whose sine is `x`. */
export const asin = builtIn("asin", 1, (x: number): number => doubles.asin(+x));

/** The inverse hyperbolic sine of `x`. */
export const asinh = builtIn("asinh", 1, (x: number): number => doubles.asinh(+x));

/** The angle from -π/2 to π/2 whose tangent is `x`. */
export const atan = builtIn("atan", 1, (x: number): number => doubles.atan(+x));

/** The angle from -π to π of the point (`x`, `y`). */
export const atan2 = builtIn("atan2", 2, (y: number, x: number): number => doubles.atan2(+y, +x));

/** The inverse hyperbolic tangent of `x`. */
export const atanh = builtIn("atanh", 1, (x: number): number => doubles.atanh(+x));

/** The cube root of `x`. */
export const cbrt = builtIn("cbrt", 1, (x: number): number => doubles.cbrt(+x));

/** The cosine of `x` radians. */
export const cos = builtIn("cos", 1, (x: number): number => doubles.cos(+x));

/** The hyperbolic cosine of `x`. */
export const cosh = builtIn("cosh", 1, (x: number): number => doubles.cosh(+x));

/** e to the power `x`. */
export const exp = builtIn("exp", 1, (x: number): number => doubles.exp(+x));

/** `exp(x) - 1`, with no loss near zero. */
export const expm1 = builtIn("expm1", 1, (x: number): number => doubles.expm1(+x));

/** The square root of the sum of the squares of any number of `values`, rounded once. No step on the way overflows. */
export const hypot = builtIn("hypot", 2, (...values: number[]): number => {
  if (values.length === 2) return doubles.hypot(+values[0], +values[1]);
  if (values.length === 3) return lengthOfThree(+values[0], +values[1], +values[2]);
  // If `values` were passed on, the engine would have to allocate it for the calls above too.
  const sides = new Array<number>(values.length);
  for (let index = 0; index < values.length; index++) sides[index] = +values[index];
  return lengthOfAny(sides);
});

/** The natural logarithm of `x`. */
export const log = builtIn("log", 1, (x: number): number => doubles.ln(+x));

/** The logarithm of `x` to base 10. */
export const log10 = builtIn("log10", 1, (x: number): number => doubles.log10(+x));

/** `log(1 + x)`, with no loss near zero. */
export const log1p = builtIn("log1p", 1, (x: number): number => doubles.ln1p(+x));

/** The logarithm of `x` to base 2. */
export const log2 = builtIn("log2", 1, (x: number): number => doubles.log2(+x));

/** `x` to the power `y`. As with `Math.pow`, and unlike IEEE 754, 1 or -1 to an infinite or NaN power is NaN. */
export const pow = builtIn("pow", 2, (x: number, y: number): number => {
  const base = +x;
  const exponent = +y;
  const power = doubles.pow(base, exponent);
  return power === 1 && !Number.isFinite(exponent) ? NaN : power;
});

/** The sine of `x` radians. */
export const sin = builtIn("sin", 1, (x: number): number => doubles.sin(+x));

/** The hyperbolic sine of `x`. */
export const sinh = builtIn("sinh", 1, (x: number): number => doubles.sinh(+x));

/** The tangent of `x` radians. */
export const tan = builtIn("tan", 1, (x: number): number => doubles.tan(+x));

/** The hyperbolic tangent of `x`. */
export const tanh = builtIn("tanh", 1, (x: number): number => doubles.tanh(+x));
