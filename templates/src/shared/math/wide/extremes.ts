// For a tiny or huge argument, the first term of a series is the nearest value, and the exponent alone shows it. With p
// bits, a value is the nearest to all that is within 2^-(p + 1) of it, relatively. `./rounded` needs to know the side
// too, so it calls the kernels.
import { div } from "../../backend/wide/arithmetic.js";
import { isZero } from "../../backend/wide/compare.js";
import { abs, neg } from "../../backend/wide/fields.js";
import { HEAD_FRACTION_BITS, MAGNITUDE } from "../../backend/wide/head.js";
import { fromNumber } from "../../backend/wide/number.js";
import { fromLeadingWords, head, type Wide, withHead } from "../../backend/wide/value.js";
import { MANTISSA_DIGITS } from "../../format.js";
import { BIAS } from "../../parameters.js";
import * as kernel from "./by-kernel.js";

/**
 * A term of under `2 ** -NEGLIGIBLE` of the result changes nothing, even with a factor of ln 10. Nor does it move π or
 * π/2, which a test finds to be further than that from a tie.
 */
const NEGLIGIBLE = /* @__PURE__ */ (() => MANTISSA_DIGITS + 8)();

/** From `2 ** SATURATED` on, e^-|x| is negligible in a format of up to 256 bits. */
const SATURATED = 8;

/** `|x|` is below `2 ** (exponent + 1)`, and unless it is subnormal or zero it is at least half of that. */
const exponentOf = (x: Wide): number => ((head(x) & MAGNITUDE) >> HEAD_FRACTION_BITS) - BIAS;

const isTiny = (x: Wide): boolean => exponentOf(x) < -NEGLIGIBLE;

const hasTinySquare = (x: Wide): boolean => 2 * exponentOf(x) < -NEGLIGIBLE - 1;

/** Whether `x` is finite, and at least `2 ** exponent` in magnitude. */
const reaches = (x: Wide, exponent: number): boolean => exponentOf(x) >= exponent && exponentOf(x) <= BIAS;

/** Whether `b / a` is below `2 ** -places` in magnitude, and `a` is finite. */
const dwarfs = (a: Wide, b: Wide, places: number): boolean => reaches(a, exponentOf(b) + places + 1);

const powerOfTwo = (exponent: number): Wide => fromLeadingWords((BIAS + exponent) << HEAD_FRACTION_BITS, 0, 0);

const withSignOf = (x: Wide, magnitude: Wide): Wide => (x.w0 < 0 ? neg(magnitude) : magnitude);

/** `x` as this package makes it: a structured clone has lost its methods. */
const itself = (x: Wide): Wide => withHead(x, x.w0);

let pi: Wide | undefined;
let halfPi: Wide | undefined;
const straightAngle = (): Wide => (pi ??= kernel.acos(fromNumber(-1)));
const rightAngle = (): Wide => (halfPi ??= kernel.acos(fromNumber(0)));

// 1 + O(x)
export const exp = (x: Wide): Wide => (isTiny(x) ? powerOfTwo(0) : kernel.exp(x));
export const exp2 = (x: Wide): Wide => (isTiny(x) ? powerOfTwo(0) : kernel.exp2(x));
export const exp10 = (x: Wide): Wide => (isTiny(x) ? powerOfTwo(0) : kernel.exp10(x));

// 1 + O(x²)
export const cos = (x: Wide): Wide => (hasTinySquare(x) ? powerOfTwo(0) : kernel.cos(x));
export const cosh = (x: Wide): Wide => (hasTinySquare(x) ? powerOfTwo(0) : kernel.cosh(x));
export const cosPi = (x: Wide): Wide => (hasTinySquare(x) ? powerOfTwo(0) : kernel.cosPi(x));

// x (1 + O(x²))
export const sin = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.sin(x));
export const tan = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.tan(x));
export const asin = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.asin(x));
export const sinh = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.sinh(x));
export const asinh = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.asinh(x));
export const atanh = (x: Wide): Wide => (hasTinySquare(x) ? itself(x) : kernel.atanh(x));

export const sinCos = (x: Wide): [Wide, Wide] => (hasTinySquare(x) ? [itself(x), powerOfTwo(0)] : kernel.sinCos(x));

export const ln1p = (x: Wide): Wide => (isTiny(x) ? itself(x) : kernel.ln1p(x));

export const acos = (x: Wide): Wide => (isTiny(x) ? rightAngle() : kernel.acos(x));

export const acosPi = (x: Wide): Wide => (isTiny(x) ? powerOfTwo(-1) : kernel.acosPi(x));

export const atanPi = (x: Wide): Wide => (reaches(x, NEGLIGIBLE) ? withSignOf(x, powerOfTwo(-1)) : kernel.atanPi(x));

export const erf = (x: Wide): Wide => (reaches(x, SATURATED) ? withSignOf(x, powerOfTwo(0)) : kernel.erf(x));

export function erfc(x: Wide): Wide {
  if (isTiny(x)) return powerOfTwo(0);
  return reaches(x, SATURATED) && x.w0 < 0 ? powerOfTwo(1) : kernel.erfc(x);
}

export function expm1(x: Wide): Wide {
  if (isTiny(x)) return itself(x);
  return reaches(x, SATURATED) && x.w0 < 0 ? neg(powerOfTwo(0)) : kernel.expm1(x);
}

export function tanh(x: Wide): Wide {
  if (hasTinySquare(x)) return itself(x);
  return reaches(x, SATURATED) ? withSignOf(x, powerOfTwo(0)) : kernel.tanh(x);
}

export function atan(x: Wide): Wide {
  if (hasTinySquare(x)) return itself(x);
  return reaches(x, NEGLIGIBLE) ? withSignOf(x, rightAngle()) : kernel.atan(x);
}

export function hypot(a: Wide, b: Wide): Wide {
  if (dwarfs(a, b, NEGLIGIBLE >> 1)) return abs(a);
  return dwarfs(b, a, NEGLIGIBLE >> 1) ? abs(b) : kernel.hypot(a, b);
}

// The first term of these two is a quotient of values. In the normal range that is no tie, and is over 2^-(2p + 1) from
// one, relatively; so the next term must be negligible twice over.

export function gamma(x: Wide): Wide {
  return exponentOf(x) < -2 * NEGLIGIBLE ? div(powerOfTwo(0), x) : kernel.gamma(x);
}

export function atan2(y: Wide, x: Wide): Wide {
  if (dwarfs(y, x, NEGLIGIBLE)) return withSignOf(y, rightAngle());
  if (!dwarfs(x, y, NEGLIGIBLE)) return kernel.atan2(y, x);
  if (x.w0 < 0) return withSignOf(y, straightAngle());
  const slope = div(y, x);
  return reaches(slope, 2 - BIAS) || isZero(slope) ? slope : kernel.atan2(y, x);
}
