// The hyperbolic functions from expm1, and their inverses from ln1p, in forms that add only terms of one sign. The ball
// is the bound. All are transcendental away from their one rational point, so none is a tie.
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
  type Unpacked,
  withSign,
  zero,
} from "../core/unpacked.js";
import { compareWithOne, roundIfTiny } from "./arguments.js";
import { type Ball, ballOf, minus, negatedIf, over, plus, point, root, shifted, times, UNIT } from "./ball.js";
import { expBall, expm1Ball } from "./kernels/exp.js";
import { ln1pBall } from "./kernels/ln.js";
import { refine } from "./refine.js";

/** An odd function, which `enclose` gives for x > 0, and whose term in x³ has the sign of `side`. */
function odd(x: Unpacked, side: 1n | -1n, format: Format, enclose: (x: Ball, bits: number) => Ball): Unpacked {
  return roundIfTiny(x, side, format) ?? refine(format, (bits) => negatedIf(x.negative, enclose(ballOf(abs(x)), bits)));
}

/** The hyperbolic sine: (m + m / (m + 1)) / 2, where m = expm1(x). */
export function sinh(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return x;
  return odd(x, 1n, format, (size, bits) => {
    const m = expm1Ball(size, bits);
    return shifted(plus(m, over(m, plus(m, UNIT, bits), bits), bits), -1n);
  });
}

/** The hyperbolic cosine: (e + 1 / e) / 2, where e = exp(x). */
export function cosh(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return isZero(x) ? ONE : abs(x);
  return refine(format, (bits) => {
    const e = expBall(ballOf(x), bits);
    return shifted(plus(e, over(UNIT, e, bits), bits), -1n);
  });
}

/** The hyperbolic tangent: m / (m + 2), where m = expm1(2x). */
export function tanh(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return isInfinite(x) ? withSign(ONE, x.negative) : x;
  return odd(x, -1n, format, (size, bits) => {
    const m = expm1Ball(shifted(size, 1n), bits);
    return over(m, plus(m, point(2n), bits), bits);
  });
}

/** The inverse hyperbolic sine: ln1p(x + x² / (1 + √(1 + x²))). */
export function asinh(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return x;
  return odd(x, -1n, format, (size, bits) => {
    const square = times(size, size, bits);
    const divisor = plus(UNIT, root(plus(UNIT, square, bits), bits), bits);
    return ln1pBall(plus(size, over(square, divisor, bits), bits), bits);
  });
}

/** The inverse hyperbolic cosine: ln1p(d + √(d (d + 2))), where d = x - 1. */
export function acosh(x: Unpacked, format: Format): Unpacked {
  if (isNaN(x) || x.negative || compareWithOne(x) < 0) return NAN;
  if (isInfinite(x)) return x;
  if (compareWithOne(x) === 0) return zero(false);
  return refine(format, (bits) => {
    const d = minus(ballOf(x), UNIT, bits);
    return ln1pBall(plus(d, root(times(d, plus(d, point(2n), bits), bits), bits), bits), bits);
  });
}

/** The inverse hyperbolic tangent: ln1p(2x / (1 - x)) / 2. */
export function atanh(x: Unpacked, format: Format): Unpacked {
  if (isZero(x)) return x;
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (compareWithOne(x) === 0) return infinity(x.negative);
  return odd(x, 1n, format, (size, bits) => {
    const ratio = over(shifted(size, 1n), minus(UNIT, size, bits), bits);
    return shifted(ln1pBall(ratio, bits), -1n);
  });
}
