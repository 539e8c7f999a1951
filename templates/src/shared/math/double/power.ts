// x^y = e^(y ln x). The power multiplies the logarithm's error, so large powers need the precise kernel.
import { productError, upperHalf } from "../../backend/native/error-free.js";
import * as fallback from "../fallback.js";
import { mul, point, times } from "./ball.js";
import { expBall, roundExp } from "./kernels/exp.js";
import { preciseLn, quickLn, suitsQuickLn } from "./kernels/ln.js";
import { isSettled } from "./rounding.js";

/** Below this, `|y ln x|` is under 2^-55 for every finite x > 0, and the power rounds to 1. */
const TINY = 2 ** -65;

/** From here on, `|y ln x|` is at least 2^11 for every x but 1, and the power overflows or vanishes. */
const HUGE = 2 ** 64;

/** `x ** y`, for `x` ≥ 0 or NaN, and `y` ≠ 0. */
function powOfSize(x: number, y: number): number {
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
