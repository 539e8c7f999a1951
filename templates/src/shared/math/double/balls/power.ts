// x^y = e^(y ln x).
import { productError, sumError } from "@binade/doubles";
import { mul, point, reciprocal } from "../ball.js";
import { type Estimate, round, signed } from "../estimate.js";
import { expOfAny } from "../kernels/exp.js";
import { preciseLn, preciseLn1p } from "../kernels/ln.js";

/** Below this, `|y ln x|` is under 2^-55 for every finite x > 0, and the power rounds to 1. */
const TINY = 2 ** -65;

/** From here on, `|y ln x|` is at least 2^11 for every x but 1, and the power overflows or vanishes. */
const HUGE = 2 ** 64;

/** `x ** y`, for `x` ≥ 0 or NaN, and `y` ≠ 0. */
function powOfSize(x: number, y: number): Estimate {
  if (x === 1) return 1;
  if (x !== x || y !== y) return NaN;
  if (x === 0 || x === Infinity || Math.abs(y) >= HUGE) return x > 1 === y > 0 ? Infinity : 0;
  if (Math.abs(y) <= TINY) return 1;
  const power = expOfAny(mul(point(y), preciseLn(x)));
  return round(power) === undefined ? (byProducts(x, y) ?? power) : power;
}

/** `x ** n`, if all products but the last are exact. That settles ties such as 10^23; 3^34 has the greatest `n`. */
function byProducts(x: number, n: number): number | undefined {
  if (!(Number.isInteger(n) && n >= 2 && n <= 34)) return undefined;
  let power = x;
  for (let count = 2; count < n; count++) {
    const next = power * x;
    if (next < 2 ** -960 || productError(power, x, next) !== 0) return undefined;
    power = next;
  }
  return power * x;
}

/** `x ** y`, with the special values of IEEE 754. */
export function pow(x: number, y: number): Estimate {
  if (y === 2) return x * x;
  if (y === 0) return 1;

  const isWhole = Math.floor(y) === y;
  if (!isWhole && x < 0 && x > -Infinity) return NaN;
  const isOdd = isWhole && Math.floor(y / 2) !== y / 2;
  return signed(isOdd && (x < 0 || 1 / x < 0) ? -1 : 1, powOfSize(Math.abs(x), y));
}

/** `x ** n`. */
export const powi = pow;

/** `x ** y`, with the special values of `exp(y ln x)`. */
export function powr(x: number, y: number): Estimate {
  if (x > 0 && x < Infinity && Math.abs(y) < Infinity) return pow(x, y);
  const isUndefined = !(x >= 0) || y !== y || y === 0 || x === 1;
  return isUndefined ? NaN : powOfSize(Math.abs(x), y);
}

/** `(1 + x) ** n`. */
export function compound(x: number, n: number): Estimate {
  const whole = 1 + x;
  if (x < -1) return NaN;
  // The first power is often a tie.
  if (n === 1) return whole;
  if (!Number.isFinite(x) || sumError(1, x, whole) === 0) return pow(whole, n);
  return expOfAny(mul(point(n), preciseLn1p(x)));
}

/** The `n`th root. */
export function rootn(x: number, n: number): Estimate {
  if (n === 0 || (x < 0 && (n & 1) === 0)) return NaN;
  const size = Math.abs(x);
  // At these the root is the power, in sign too.
  if (!(size > 0 && size < Infinity)) return pow(x, n);
  return signed(Math.sign(x), expOfAny(mul(preciseLn(size), reciprocal(n))));
}
