// x^(-1/k) = y (1 - r)^(-1/k) for any y, with r = 1 - x y^k. If y comes from doubles, r is under 2^-49, and a few terms
// of the binomial series give the rest.
import { INVERSE_CUBE_ROOT, INVERSE_SQUARE_ROOT, NOT_A_NUMBER, ONE, RECIPROCAL } from "../tables/constants";
import { Ball, twoTo } from "./ball";
import { evaluate } from "./polynomial";

/** `1 / x`. */
export function reciprocal(x: Ball): Ball {
  const y = Ball.of(1 / x.mantissa, -x.exponent);
  return y * evaluate(RECIPROCAL, ONE - x * y);
}

/** `a / b`. @inline */
export function quotient(a: Ball, b: Ball): Ball {
  return a * reciprocal(b);
}

/** A double's `1 / √x`. @inline */
function guessInverseRoot(x: Ball): Ball {
  return Ball.of(1 / sqrt(x.mantissa * twoTo(x.exponent & 1)), -(x.exponent >> 1));
}

/** `√x`, for `x` ≥ 0. */
export function squareRoot(x: Ball): Ball {
  const y = guessInverseRoot(x);
  const root = x * y;
  return root * evaluate(INVERSE_SQUARE_ROOT, ONE - root * y);
}

/** `1 / √x`. */
export function inverseSquareRoot(x: Ball): Ball {
  if (x.isZero) return reciprocal(x);
  if (x.isNegative) return NOT_A_NUMBER;
  const y = guessInverseRoot(x);
  return y * evaluate(INVERSE_SQUARE_ROOT, ONE - x * y * y);
}

/** `∛x`. */
export function cubeRoot(x: Ball): Ball {
  const y = Ball.of(1 / Math.cbrt(x.mantissa * twoTo(x.exponent % 3)), -(x.exponent / 3));
  const root = x * y * y;
  const correction = evaluate(INVERSE_CUBE_ROOT, ONE - root * y);
  return root * correction * correction;
}
