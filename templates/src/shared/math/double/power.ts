// x^y = e^(y ln x). The power multiplies the logarithm's error, so large powers need the precise kernel.
import { productError, sumError, upperHalf } from "@binade/doubles";
import * as fallback from "../fallback.js";
import { div, mul, point, reciprocal, times } from "./ball.js";
import { expBall, roundExp } from "./kernels/exp.js";
import { preciseLn, preciseLn1p, quickLn, quickLn1p, suitsQuickLn } from "./kernels/ln.js";
import { isSettled } from "./rounding.js";

/** Below this, `|y ln x|` is under 2^-55 for every finite x > 0, and the power rounds to 1. */
const TINY = 2 ** -65;

/** From here on, `|y ln x|` is at least 2^11 for every x but 1, and the power overflows or vanishes. */
const HUGE = 2 ** 64;

/** `x ** y`, for `x` ≥ 0 or NaN, and `y` ≠ 0. */
function powOfSize(x: number, y: number): number {
  "use flatten";
  const size = Math.abs(y);
  if (size > TINY && size < 2 ** 11 && suitsQuickLn(x)) {
    const short = upperHalf(y);
    const exponent = times(quickLn(x, 0), short, y - short);
    if (Math.abs(exponent.hi) < 600) {
      const power = expBall(exponent, 0);
      if (isSettled(power)) return power.hi;
    }
  }
  return +powOfAnySize(x, y);
}

function powOfAnySize(x: number, y: number): number {
  if (x === 1) return 1;
  if (x !== x || y !== y) return NaN;
  if (x === 0 || x === Infinity || Math.abs(y) >= HUGE) return x > 1 === y > 0 ? Infinity : 0;
  if (Math.abs(y) <= TINY) return 1;
  return roundExp(mul(point(y), preciseLn(x))) ?? byProducts(x, y) ?? fallback.pow(x, y);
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
export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (y === 0) return 1;
  if (x > 0) return powOfSize(x, y);

  const isWhole = Math.floor(y) === y;
  if (!isWhole && x < 0 && x > -Infinity) return NaN;
  const isOdd = isWhole && Math.floor(y / 2) !== y / 2;
  return (isOdd && (x < 0 || 1 / x < 0) ? -1 : 1) * powOfSize(Math.abs(x), y);
}

/** `x ** n`. */
export const powi = pow;

/** `x ** y`, with the special values of `exp(y ln x)`. */
export function powr(x: number, y: number): number {
  if (x > 0 && x < Infinity && Math.abs(y) < Infinity) return pow(x, y);
  const isUndefined = !(x >= 0) || y !== y || y === 0 || x === 1;
  return isUndefined ? NaN : powOfAnySize(Math.abs(x), y);
}

/** `(1 + x) ** n`. */
export function compound(x: number, n: number): number {
  "use flatten";
  if (n !== 1 && Math.abs(n) < 2 ** 11 && suitsQuickLn(1 + x)) {
    const exponent = times(quickLn1p(x), n, 0);
    if (Math.abs(exponent.hi) < 600) {
      const power = expBall(exponent, 0);
      if (isSettled(power)) return power.hi;
    }
  }
  return +compoundOfAny(x, n);
}

function compoundOfAny(x: number, n: number): number {
  const whole = 1 + x;
  if (x < -1) return NaN;
  // The first power is often a tie.
  if (n === 1) return whole;
  if (!Number.isFinite(x) || sumError(1, x, whole) === 0) return pow(whole, n);
  return roundExp(mul(point(n), preciseLn1p(x))) ?? fallback.compound(x, n);
}

/** The `n`th root. */
export function rootn(x: number, n: number): number {
  "use flatten";
  if (n !== 0 && x > 2 ** -800 && x < 2 ** 800) {
    const root = expBall(div(quickLn(x, 0), point(n)), 0);
    if (isSettled(root)) return root.hi;
  }
  return +rootnOfAny(x, n);
}

function rootnOfAny(x: number, n: number): number {
  if (n === 0 || (x < 0 && (n & 1) === 0)) return NaN;
  const size = Math.abs(x);
  // At these the root is the power, in sign too.
  if (!(size > 0 && size < Infinity)) return pow(x, n);
  return Math.sign(x) * (roundExp(mul(preciseLn(size), reciprocal(n))) ?? fallback.rootn(size, n));
}
