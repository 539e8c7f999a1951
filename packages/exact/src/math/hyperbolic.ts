// The hyperbolic functions from expm1, and their inverses from ln1p, in forms that add only terms of one sign. The ball
// is the bound. All are transcendental away from their one rational point, so none is a breakpoint.
import {
  abs,
  infinity,
  isInfinite,
  isNaN,
  isSpecial,
  isZero,
  NAN,
  ONE,
  type Unpacked,
  withSign,
  zero,
} from "../core/unpacked.js";
import { compareWithOne, roundIfTiny } from "./arguments.js";
import { type Ball, ballOf, minus, negatedIf, over, plus, point, root, shifted, times, UNIT } from "./ball.js";
import { expBall, expm1Ball } from "./kernels/exp.js";
import { ln1pBall } from "./kernels/ln.js";
import { beside, type Locate, refine, roundExact, type Side, type Target } from "./refine.js";

/** An odd function, which `enclose` gives for x > 0, and whose term in x³ has the sign of `side`. */
function odd(
  x: Unpacked,
  side: Side,
  format: Target,
  enclose: (x: Ball, bits: number) => Ball,
  locate?: Locate,
): Unpacked {
  return (
    roundIfTiny(x, side, format) ??
    refine(format, (bits) => negatedIf(x.negative, enclose(ballOf(abs(x)), bits)), locate)
  );
}

/** The hyperbolic sine: (m + m / (m + 1)) / 2, where m = expm1(x). */
export function sinh(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return x;
  return odd(x, 1, format, (size, bits) => {
    const m = expm1Ball(size, bits);
    return shifted(plus(m, over(m, plus(m, UNIT, bits), bits), bits), -1n);
  });
}

/** (e + 1 / e) / 2, where e = exp(x). */
function coshBall(x: Ball, bits: number): Ball {
  const e = expBall(x, bits);
  return shifted(plus(e, over(UNIT, e, bits), bits), -1n);
}

/** The hyperbolic cosine. */
export function cosh(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isZero(x) ? roundExact(ONE, format) : abs(x);
  return refine(format, (bits) => coshBall(ballOf(x), bits), beside(ONE, 1));
}

/** m / (m + 2), where m = expm1(2x). */
function tanhBall(x: Ball, bits: number): Ball {
  const m = expm1Ball(shifted(x, 1n), bits);
  return over(m, plus(m, point(2n), bits), bits);
}

/** The hyperbolic tangent. */
export function tanh(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return isInfinite(x) ? roundExact(withSign(ONE, x.negative), format) : x;
  return odd(x, -1, format, tanhBall, beside(ONE, -1));
}

/** The inverse hyperbolic sine: ln1p(x + x² / (1 + √(1 + x²))). */
export function asinh(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return x;
  return odd(x, -1, format, (size, bits) => {
    const square = times(size, size, bits);
    const divisor = plus(UNIT, root(plus(UNIT, square, bits), bits), bits);
    return ln1pBall(plus(size, over(square, divisor, bits), bits), bits);
  });
}

/** The inverse hyperbolic cosine: ln1p(d + √(d (d + 2))), where d = x - 1. */
export function acosh(x: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || x.negative || compareWithOne(x) < 0) return NAN;
  if (isInfinite(x)) return x;
  if (compareWithOne(x) === 0) return zero(false);
  return refine(format, (bits) => {
    const d = minus(ballOf(x), UNIT, bits);
    return ln1pBall(plus(d, root(times(d, plus(d, point(2n), bits), bits), bits), bits), bits);
  });
}

/** The inverse hyperbolic tangent: ln1p(2x / (1 - x)) / 2. */
export function atanh(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return x;
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (compareWithOne(x) === 0) return infinity(x.negative);
  return odd(x, 1, format, (size, bits) => {
    const ratio = over(shifted(size, 1n), minus(UNIT, size, bits), bits);
    return shifted(ln1pBall(ratio, bits), -1n);
  });
}
