// |x|^y = exp(y ln |x|), with the product taken to as many more bits as it has before the point. The ball is the bound,
// and a breakpoint is checked in integers. hypot needs no bound: it is the square root of an exact sum.
import { compare, compareMagnitudes, sqrt, sumOfSquares } from "../core/arithmetic.js";
import { bitLength } from "../core/bigint.js";
import { fromNumber } from "../core/encoding.js";
import {
  abs,
  infinity,
  isFinite,
  isInfinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  ONE,
  scale,
  topExponent,
  type Unpacked,
  withSign,
  zero,
} from "../core/unpacked.js";
import { compareWithOne, isInteger, isOdd, isUnit } from "./arguments.js";
import { type Ball, ballOf, negatedIf, over, point, root, times, UNIT } from "./ball.js";
import { expBall, integerBits } from "./kernels/exp.js";
import { ln1pBall, lnBall } from "./kernels/ln.js";
import { refine, roundBeside, roundExact, roundScaled, type Target } from "./refine.js";
import { isPower, onePlus } from "./ties.js";

/** |x|^y, for a y below `2 ** place`. */
function powerBall(x: Unpacked, y: (bits: number) => Ball, place: number, bits: number): Ball {
  // |ln x| < |topExponent(x)| + 1.
  const wide = bits + integerBits(place + bitLength(BigInt(Math.abs(topExponent(x)))));
  return expBall(times(y(wide), lnBall(ballOf(abs(x)), wide), wide), bits);
}

/** `x ** y`, with the special values of IEEE 754's `pow`. */
export function pow(x: Unpacked, y: Unpacked, format: Target): Unpacked {
  if (isZero(y) || compare(x, ONE) === 0) return roundExact(ONE, format);
  if (isNaN(x) || isNaN(y)) return NAN;
  if (x.negative && !isSpecial(x) && !isInfinite(y) && !isInteger(y)) return NAN;

  const negative = x.negative && isOdd(y);
  const size = compareWithOne(x);
  if (size === 0) return roundExact(withSign(ONE, negative), format);
  const shrinks = size > 0 === y.negative;
  if (isSpecial(x) || isInfinite(y)) return shrinks ? zero(negative) : infinity(negative);

  const power = (): Ball => ballOf(y);
  return refine(
    format,
    (bits) => negatedIf(negative, powerBall(x, power, topExponent(y) + 1, bits)),
    (breakpoint) => {
      if (isUnit(breakpoint)) return shrinks ? -1 : 1;
      return isPower(x, y, breakpoint) ? 0 : undefined;
    },
  );
}

/** `x ** n`, for an integer `n`. */
export function powi(x: Unpacked, n: number, format: Target): Unpacked {
  return pow(x, fromNumber(n), format);
}

/** `exp(y ln x)`, with the special values of that formula: NaN below zero, and for 0 ** 0, ∞ ** 0 and 1 ** ∞. */
export function powr(x: Unpacked, y: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || isNaN(y) || (x.negative && !isZero(x))) return NAN;
  if (isSpecial(x) ? isZero(y) : isUnit(x) && isInfinite(y)) return NAN;
  return pow(abs(x), y, format);
}

/** `(1 + x) ** n`, for an integer `n`. It is NaN below -1, even if `n` is 0. */
export function compound(x: Unpacked, n: number, format: Target): Unpacked {
  if (x.negative && compareWithOne(x) > 0) return NAN;
  if (n === 0 || isZero(x)) return roundExact(ONE, format);
  if (!isFinite(x)) return powi(x, n, format);
  if (x.negative && isUnit(x)) return powi(zero(false), n, format);

  const power = fromNumber(n);
  // |ln(1 + x)| < reach, since 1 + x lies between 2 ** -reach and 2 ** reach.
  const reach = Math.abs(x.exponent) + bitLength(x.significand) + 1;
  const extra = integerBits(topExponent(power) + 1 + bitLength(BigInt(reach)));
  return refine(
    format,
    (bits) => expBall(times(ballOf(power), ln1pBall(ballOf(x), bits + extra), bits + extra), bits),
    (breakpoint) => {
      // A tiny x is a hair beside the 1, and the 1 is a hair beside a huge x.
      if (isUnit(breakpoint)) return x.negative === power.negative ? 1 : -1;
      if (!x.negative && isPower(x, power, breakpoint)) return power.negative ? -1 : 1;
      const sum = onePlus(x, format);
      return sum && isPower(sum, power, breakpoint) ? 0 : undefined;
    },
  );
}

/** The `n`th root, for an integer `n`. It is NaN if `n` is 0, and below zero if `n` is even. */
export function rootn(x: Unpacked, n: number, format: Target): Unpacked {
  if (n === 0 || (n % 2 === 0 && x.negative && !isZero(x))) return NAN;
  // At these the root is the power, in sign too.
  if (isSpecial(x) || isUnit(x)) return powi(x, n, format);

  const reciprocal = (bits: number): Ball => over(UNIT, point(BigInt(n)), bits);
  return refine(
    format,
    (bits) => negatedIf(x.negative, powerBall(x, reciprocal, 1, bits)),
    (breakpoint) => (isPower(breakpoint, fromNumber(n), x) ? 0 : undefined),
  );
}

/** The cube root. */
export function cbrt(x: Unpacked, format: Target): Unpacked {
  return rootn(x, 3, format);
}

/** `1 / √x`. A zero gives the infinity of its sign. */
export function rsqrt(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return infinity(x.negative);
  if (x.negative || isNaN(x)) return NAN;
  if (isInfinite(x)) return zero(false);
  return refine(
    format,
    (bits) => over(UNIT, root(ballOf(x), bits), bits),
    (breakpoint) => (isPower(breakpoint, fromNumber(-2), x) ? 0 : undefined),
  );
}

/** `√(a² + b²)`. An infinity outweighs a NaN. */
export function hypot(a: Unpacked, b: Unpacked, format: Target): Unpacked {
  if (isInfinite(a) || isInfinite(b)) return infinity(false);
  if (isNaN(a) || isNaN(b)) return NAN;
  if (compareMagnitudes(a, b) < 0) return hypot(b, a, format);
  if (isZero(b)) return roundExact(abs(a), format);

  // Scaled, the squares cannot overflow an exponent.
  const large = scale(a, -a.exponent);
  const small = scale(b, -a.exponent);
  const beside = roundBeside(abs(a), 1, 2 * (topExponent(small) + 1 - topExponent(large)), format); // |a| + b²/2|a| - …
  if (beside) return beside;

  const length = sqrt(sumOfSquares(large, small), format.precision);
  return roundScaled(length.significand, BigInt(length.exponent) + BigInt(a.exponent), format);
}
