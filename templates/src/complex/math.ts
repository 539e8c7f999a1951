// On a branch cut, the sign of the zero part tells the side.
import * as exact from "@binade/exact/internal/complex";
import { checkInt32 } from "../shared/arguments.js";
import * as real from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NEG_ONE, ONE, TWO, ZERO } from "../shared/limits.js";
import { recip, square } from "./arithmetic.js";
import { bySearch } from "./by-exact.js";
import * as fast from "./fast.js";
import * as value from "./value.js";
import type { Complex } from "./value.js";

// V8 folds private constants into optimised code, but not imports.
const checked = value.checked;

/**
 * The square root whose real part is not negative. Its cut is the negative real axis.
 * @example sqrt(complex(-4, 0)); // 0+2i
 */
export function sqrt(z: Complex): Complex {
  return fast.sqrt(checked("sqrt", z)) ?? bySearch("sqrt", exact.sqrt, z);
}

/**
 * `e ** z`.
 * @example exp(ZERO); // 1+0i
 */
export function exp(z: Complex): Complex {
  return fast.exp(checked("exp", z)) ?? bySearch("exp", exact.exp, z);
}

/**
 * The natural logarithm, with an imaginary part from -π to π. Its cut is the negative real axis.
 * @example ln(I); // about 0+1.57i
 */
export function ln(z: Complex): Complex {
  return fast.ln(checked("ln", z)) ?? bySearch("ln", exact.ln, z);
}

/**
 * The logarithm to base 10, with the cut of {@link ln}.
 * @example log10(complex(100, 0)); // 2+0i
 */
export function log10(z: Complex): Complex {
  return fast.log10(checked("log10", z)) ?? bySearch("log10", exact.log10, z);
}

/**
 * The sine.
 * @example sin(I); // about 0+1.18i
 */
export function sin(z: Complex): Complex {
  return fast.sin(checked("sin", z)) ?? bySearch("sin", exact.sin, z);
}

/**
 * The cosine.
 * @example cos(I); // about 1.54-0i
 */
export function cos(z: Complex): Complex {
  return fast.cos(checked("cos", z)) ?? bySearch("cos", exact.cos, z);
}

/**
 * The tangent.
 * @example tan(I); // about 0+0.76i
 */
export function tan(z: Complex): Complex {
  return fast.tan(checked("tan", z)) ?? bySearch("tan", exact.tan, z);
}

/**
 * The hyperbolic sine.
 * @example sinh(I); // about 0+0.84i
 */
export function sinh(z: Complex): Complex {
  return fast.sinh(checked("sinh", z)) ?? bySearch("sinh", exact.sinh, z);
}

/**
 * The hyperbolic cosine.
 * @example cosh(I); // about 0.54+0i
 */
export function cosh(z: Complex): Complex {
  return fast.cosh(checked("cosh", z)) ?? bySearch("cosh", exact.cosh, z);
}

/**
 * The hyperbolic tangent.
 * @example tanh(I); // about 0+1.56i
 */
export function tanh(z: Complex): Complex {
  return fast.tanh(checked("tanh", z)) ?? bySearch("tanh", exact.tanh, z);
}

/**
 * The inverse sine, with a real part from -π/2 to π/2. Its cuts are the real axis beyond ±1.
 * @example asin(complex(2, 0)); // about 1.57+1.32i
 */
export function asin(z: Complex): Complex {
  return fast.asin(checked("asin", z)) ?? bySearch("asin", exact.asin, z);
}

/**
 * The inverse cosine, with a real part from 0 to π. Its cuts are the real axis beyond ±1.
 * @example acos(complex(2, 0)); // about 0-1.32i
 */
export function acos(z: Complex): Complex {
  return fast.acos(checked("acos", z)) ?? bySearch("acos", exact.acos, z);
}

/**
 * The inverse tangent, with a real part from -π/2 to π/2. Its cuts are the imaginary axis beyond ±i.
 * @example atan(I); // 0+Infinityi
 */
export function atan(z: Complex): Complex {
  return fast.atan(checked("atan", z)) ?? bySearch("atan", exact.atan, z);
}

/**
 * The inverse hyperbolic sine. Its cuts are the imaginary axis beyond ±i.
 * @example asinh(I); // about 0+1.57i
 */
export function asinh(z: Complex): Complex {
  return fast.asinh(checked("asinh", z)) ?? bySearch("asinh", exact.asinh, z);
}

/**
 * The inverse hyperbolic cosine, whose real part is not negative. Its cut is the real axis below 1.
 * @example acosh(ZERO); // about 0+1.57i
 */
export function acosh(z: Complex): Complex {
  return fast.acosh(checked("acosh", z)) ?? bySearch("acosh", exact.acosh, z);
}

/**
 * The inverse hyperbolic tangent. Its cuts are the real axis beyond ±1.
 * @example atanh(I); // about 0+0.79i
 */
export function atanh(z: Complex): Complex {
  return fast.atanh(checked("atanh", z)) ?? bySearch("atanh", exact.atanh, z);
}

/** The powers that are arithmetic have its special values, and its speed. */
function power(operation: string, z: Complex, w: Complex): Complex {
  if (real.isZero(w.im)) {
    if (real.isZero(w.re)) return { re: ONE, im: real.copy(w.im) };
    if (real.eq(w.re, ONE)) return { re: real.copy(z.re), im: real.copy(z.im) };
    if (real.eq(w.re, TWO)) return square(z);
    if (real.eq(w.re, NEG_ONE)) return recip(z);
  }
  return fast.pow(z, w) ?? bySearch(operation, exact.pow, z, w);
}

/**
 * `z ** w`: the exact `exp(w * ln(z))`, rounded once. Anything to the power 0 is 1.
 *
 * @throws `FloatError` of kind `Limit` in f256, if the work would take over a second, as for an angle of 2^20000.
 * @example pow(complex(-4, 0), complex(0.25, 0)); // 1+1i
 */
export function pow(z: Complex, w: Complex): Complex {
  return power("pow", checked("pow", z), checked("pow", w));
}

/**
 * `z ** n`, for an integer `n`.
 *
 * @throws `FloatError` of kind `OutOfRange` unless `n` is a signed 32-bit integer.
 * @example powi(complex(1, 1), 3); // -2+2i
 */
export function powi(z: Complex, n: number): Complex {
  const count = checkInt32("powi", "the exponent", n);
  // A narrow format may not hold the integer, but its paths take any double as an exponent.
  const exponent = typeof ZERO === "number" ? (count as unknown as Float) : real.fromNumber(count);
  return power("powi", checked("powi", z), { re: exponent, im: ZERO });
}
