// |x|^y = exp(y ln |x|), with the product taken to as many more bits as it has before the point. The ball is the bound,
// and a tie is checked in integers. hypot needs no bound: it is the square root of an exact sum.
import { compare, compareMagnitudes, sqrt, sumOfSquares } from "../core/arithmetic.js";
import { fromNumber } from "../core/encoding.js";
import type { Format } from "../core/format.js";
import {
  abs,
  infinity,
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
import { compareWithOne, isInteger, isOdd } from "./arguments.js";
import { type Ball, ballOf, negatedIf, over, point, times } from "./ball.js";
import { expBall, integerBits } from "./kernels/exp.js";
import { lnBall } from "./kernels/ln.js";
import { refine, roundBeside, roundScaled } from "./refine.js";
import { isPower } from "./ties.js";

/** |x|^y, for a y below `2 ** place`. */
function powerBall(x: Unpacked, y: (bits: number) => Ball, place: number, bits: number): Ball {
  // |ln x| < |topExponent(x)| + 1.
  const wide = bits + integerBits(place + Math.ceil(Math.log2(Math.abs(topExponent(x)) + 1)));
  return expBall(times(y(wide), lnBall(ballOf(abs(x)), wide), wide), bits);
}

/** `x ** y`, with the special values of IEEE 754's `pow`. */
export function pow(x: Unpacked, y: Unpacked, format: Format): Unpacked {
  if (isZero(y) || compare(x, ONE) === 0) return ONE;
  if (isNaN(x) || isNaN(y)) return NAN;
  if (x.negative && !isSpecial(x) && !isInfinite(y) && !isInteger(y)) return NAN;

  const negative = x.negative && isOdd(y);
  const size = compareWithOne(x);
  if (size === 0) return withSign(ONE, negative);
  if (isSpecial(x) || isInfinite(y)) return size > 0 === y.negative ? zero(negative) : infinity(negative);

  const power = (): Ball => ballOf(y);
  return refine(
    format,
    (bits) => negatedIf(negative, powerBall(x, power, topExponent(y) + 1, bits)),
    (tie) => isPower(x, y, tie),
  );
}

/** `x ** n`, for an integer `n`. */
export function powi(x: Unpacked, n: number, format: Format): Unpacked {
  return pow(x, fromNumber(n), format);
}

function third(bits: number): Ball {
  return over(point(1n), point(3n), bits);
}

/** The cube root. */
export function cbrt(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return x;
  return refine(
    format,
    (bits) => negatedIf(x.negative, powerBall(x, third, 0, bits)),
    (tie) => isPower(tie, fromNumber(3), x),
  );
}

/** `√(a² + b²)`. An infinity outweighs a NaN. */
export function hypot(a: Unpacked, b: Unpacked, format: Format): Unpacked {
  if (isInfinite(a) || isInfinite(b)) return infinity(false);
  if (isNaN(a) || isNaN(b)) return NAN;
  if (compareMagnitudes(a, b) < 0) return hypot(b, a, format);
  if (isZero(b)) return roundScaled(a.significand, BigInt(a.exponent), format);

  // Scaled, the squares cannot overflow an exponent.
  const large = scale(a, -a.exponent);
  const small = scale(b, -a.exponent);
  const beside = roundBeside(abs(a), 1n, 2 * (topExponent(small) + 1 - topExponent(large)), format); // |a| + b²/2|a| - …
  if (beside) return beside;

  const length = sqrt(sumOfSquares(large, small), format.precision);
  return roundScaled(length.significand, BigInt(length.exponent) + BigInt(a.exponent), format);
}
