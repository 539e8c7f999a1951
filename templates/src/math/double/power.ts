// x^y = e^(y ln x). The power multiplies the logarithm's error, so large powers need the precise kernel.
import * as fallback from "../fallback.js";
import { mul, point } from "./ball.js";
import { roundExp } from "./kernels/exp.js";
import { preciseLn, quickLn } from "./kernels/ln.js";

/** `x ** y` rounded, if that is certain, for `x` ≥ 0 and `y` ≠ 0. */
function roundPower(x: number, y: number): number | undefined {
  const size = Math.abs(y);
  if (x > 0 && x < Infinity && x !== 1 && size < 2 ** 64) {
    // |ln x| is under 2^10, so the product of a tiny power is under 2^-55.
    if (size < 2 ** -65) return 1;
    const quick = size < 2 ** 12 ? roundExp(mul(point(y), quickLn(x))) : undefined;
    return quick ?? roundExp(mul(point(y), preciseLn(x)));
  }
  if (x === 1) return 1;
  // |ln x| is at least 2^-53, so |y ln x| is at least 2^11.
  if (x !== x || y !== y) return NaN;
  return x > 1 === y > 0 ? Infinity : 0;
}

/** `x ** y`, with the special values of IEEE 754. */
export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (y === 0) return 1;
  if (x > 0) return roundPower(x, y) ?? fallback.pow(x, y);

  if (x < 0 && x > -Infinity && Math.floor(y) !== y) return NaN;
  const size = Math.abs(x);
  const isOdd = Math.floor(y / 2) * 2 + 1 === y && Math.abs(y) <= Number.MAX_SAFE_INTEGER;
  const sign = isOdd && (x < 0 || 1 / x < 0) ? -1 : 1;
  return sign * (roundPower(size, y) ?? fallback.pow(size, y));
}
