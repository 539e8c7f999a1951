// Logarithms, as the ln kernel or a quotient of two, whose ball is the bound. By Lindemann's theorem ln x is never a
// breakpoint. A quotient can be, as log(8, 4) = 1.5 is, and then the base to that power is exactly x.
import { div } from "../core/arithmetic.js";
import {
  fromInteger,
  infinity,
  isFinite,
  isNaN,
  isZero,
  NAN,
  ONE,
  topExponent,
  type Unpacked,
  withSign,
  zero,
} from "../core/unpacked.js";
import { compareWithOne } from "./arguments.js";
import { ballOf, over } from "./ball.js";
import type { Constant } from "./kernels/cache.js";
import { ln10Ball, ln1pBall, ln2Ball, lnBall } from "./kernels/ln.js";
import { refine, roundBeside, type Target } from "./refine.js";
import { isPower, onePlus } from "./ties.js";

/** ln x, if that is zero, infinite or NaN. */
function specialLn(x: Unpacked): Unpacked | undefined {
  if (isZero(x)) return infinity(true);
  if (x.negative) return NAN;
  if (!isFinite(x)) return x;
  return compareWithOne(x) === 0 ? zero(false) : undefined;
}

/** ln(1 + x), if that is zero, infinite or NaN. */
function specialLn1p(x: Unpacked): Unpacked | undefined {
  if (isZero(x) || isNaN(x)) return x;
  if (x.negative && compareWithOne(x) >= 0) return compareWithOne(x) === 0 ? infinity(true) : NAN;
  return isFinite(x) ? undefined : x;
}

/** ±1, with the sign of ln x. */
function signOfLn(x: Unpacked): Unpacked {
  return withSign(ONE, compareWithOne(x) < 0);
}

function quotient(x: Unpacked, base: Unpacked, lnBase: Constant, format: Target): Unpacked {
  return refine(
    format,
    (bits) => over(lnBall(ballOf(x), bits), lnBase(bits), bits),
    (breakpoint) => (isPower(base, breakpoint, x) ? 0 : undefined),
  );
}

function quotientOfOnePlus(x: Unpacked, base: Unpacked, lnBase: Constant, format: Target): Unpacked {
  return refine(
    format,
    (bits) => over(ln1pBall(ballOf(x), bits), lnBase(bits), bits),
    (breakpoint) => {
      // Beside a huge x, the 1 is a hair.
      if (!x.negative && isPower(base, breakpoint, x)) return 1;
      const sum = onePlus(x, format);
      return sum && isPower(base, breakpoint, sum) ? 0 : undefined;
    },
  );
}

/** The natural logarithm. */
export function ln(x: Unpacked, format: Target): Unpacked {
  return specialLn(x) ?? refine(format, (bits) => lnBall(ballOf(x), bits));
}

/** `ln(1 + x)`. */
export function ln1p(x: Unpacked, format: Target): Unpacked {
  return (
    specialLn1p(x) ??
    roundBeside(x, x.negative ? 1 : -1, topExponent(x) + 1, format) ?? // x - x²/2 + …
    refine(format, (bits) => ln1pBall(ballOf(x), bits))
  );
}

/** The logarithm to base 2. */
export function log2(x: Unpacked, format: Target): Unpacked {
  return specialLn(x) ?? quotient(x, fromInteger(2n), ln2Ball, format);
}

/** The logarithm to base 10. */
export function log10(x: Unpacked, format: Target): Unpacked {
  return specialLn(x) ?? quotient(x, fromInteger(10n), ln10Ball, format);
}

/** `log2(1 + x)`. */
export function log2p1(x: Unpacked, format: Target): Unpacked {
  return specialLn1p(x) ?? quotientOfOnePlus(x, fromInteger(2n), ln2Ball, format);
}

/** `log10(1 + x)`. */
export function log10p1(x: Unpacked, format: Target): Unpacked {
  return specialLn1p(x) ?? quotientOfOnePlus(x, fromInteger(10n), ln10Ball, format);
}

/** `ln(x) / ln(base)`, special values included. */
export function log(x: Unpacked, base: Unpacked, format: Target): Unpacked {
  const above = specialLn(x);
  const below = specialLn(base);
  if (above || below) return div(above ?? signOfLn(x), below ?? signOfLn(base), 1);
  return quotient(x, base, (bits) => lnBall(ballOf(base), bits), format);
}
