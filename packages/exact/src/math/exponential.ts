// Exponentials, straight from the exp kernel, whose ball is the bound. By Lindemann's theorem exp(x) is never a breakpoint.
// 2^x and 10^x can be, at an integer x. All come within a hair of 1 for a tiny x, and those less 1 of -1 far below zero.
import { fromInteger, isNaN, isSpecial, isZero, neg, ONE, topExponent, type Unpacked, zero } from "../core/unpacked.js";
import { isUnit } from "./arguments.js";
import { type Ball, ballOf, times } from "./ball.js";
import type { Constant } from "./kernels/cache.js";
import { expBall, expm1Ball, integerBits } from "./kernels/exp.js";
import { ln10Ball, ln2Ball } from "./kernels/ln.js";
import { beside, refine, roundBeside, roundExact, type Target } from "./refine.js";
import { isPower, onePlus } from "./ties.js";

function specialExp(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return roundExact(ONE, format);
  return x.negative ? zero(false) : x;
}

function specialExpm1(x: Unpacked, format: Target): Unpacked {
  return isZero(x) || isNaN(x) || !x.negative ? x : roundExact(neg(ONE), format);
}

/** x ln base, to `bits` after the point, for a logarithm below 4. */
function naturalExponent(x: Unpacked, lnBase: Constant, bits: number): Ball {
  const wide = bits + integerBits(topExponent(x) + 3);
  return times(ballOf(x), lnBase(wide), wide);
}

function power(base: Unpacked, lnBase: Constant, x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return specialExp(x, format);
  return refine(
    format,
    (bits) => expBall(naturalExponent(x, lnBase, bits), bits),
    (breakpoint) => {
      if (isUnit(breakpoint)) return x.negative ? -1 : 1;
      return isPower(base, x, breakpoint) ? 0 : undefined;
    },
  );
}

function powerLessOne(base: Unpacked, lnBase: Constant, x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return specialExpm1(x, format);
  return refine(
    format,
    (bits) => expm1Ball(naturalExponent(x, lnBase, bits), bits),
    (breakpoint) => {
      // Far from zero, one of the two terms is a hair beside the other.
      if (x.negative ? isUnit(breakpoint) : isPower(base, x, breakpoint)) return -1;
      const sum = onePlus(breakpoint, format);
      return sum && isPower(base, x, sum) ? 0 : undefined;
    },
  );
}

/** `e ** x`. */
export function exp(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return specialExp(x, format);
  return refine(format, (bits) => expBall(ballOf(x), bits), beside(ONE, x.negative ? -1 : 1));
}

/** `2 ** x`. */
export function exp2(x: Unpacked, format: Target): Unpacked {
  return power(fromInteger(2n), ln2Ball, x, format);
}

/** `10 ** x`. */
export function exp10(x: Unpacked, format: Target): Unpacked {
  return power(fromInteger(10n), ln10Ball, x, format);
}

/** `e ** x - 1`. */
export function expm1(x: Unpacked, format: Target): Unpacked {
  if (isSpecial(x)) return specialExpm1(x, format);
  return (
    roundBeside(x, x.negative ? -1 : 1, topExponent(x) + 1, format) ?? // x + x²/2 + …
    refine(format, (bits) => expm1Ball(ballOf(x), bits), x.negative ? beside(ONE, -1) : undefined)
  );
}

/** `2 ** x - 1`. */
export function exp2m1(x: Unpacked, format: Target): Unpacked {
  return powerLessOne(fromInteger(2n), ln2Ball, x, format);
}

/** `10 ** x - 1`. */
export function exp10m1(x: Unpacked, format: Target): Unpacked {
  return powerLessOne(fromInteger(10n), ln10Ball, x, format);
}
