// Logarithms, as the ln kernel or a quotient of two, whose ball is the bound. By Lindemann's theorem ln x is never a
// tie. A quotient can be, as log(8, 4) = 1.5 is at one bit, and then the base to that power is exactly x.
import { div } from "../core/arithmetic.js";
import type { Format } from "../core/format.js";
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
import { ballOf, over, point } from "./ball.js";
import { cached, type Constant } from "./kernels/cache.js";
import { ln1pBall, ln2Ball, lnBall } from "./kernels/ln.js";
import { refine, roundBeside } from "./refine.js";
import { isPower } from "./ties.js";

const ln10Ball = /* @__PURE__ */ cached((bits) => lnBall(point(10n), bits));

/** ln x, if that is zero, infinite or NaN. */
function specialLn(x: Unpacked): Unpacked | undefined {
  if (isZero(x)) return infinity(true);
  if (x.negative) return NAN;
  if (!isFinite(x)) return x;
  return compareWithOne(x) === 0 ? zero(false) : undefined;
}

/** ±1, with the sign of ln x. */
function signOfLn(x: Unpacked): Unpacked {
  return withSign(ONE, compareWithOne(x) < 0);
}

function quotient(x: Unpacked, base: Unpacked, lnBase: Constant, format: Format): Unpacked {
  return refine(
    format,
    (bits) => over(lnBall(ballOf(x), bits), lnBase(bits), bits),
    (tie) => isPower(base, tie, x),
  );
}

/** The natural logarithm. */
export function ln(x: Unpacked, format: Format): Unpacked {
  return specialLn(x) ?? refine(format, (bits) => lnBall(ballOf(x), bits));
}

/** `ln(1 + x)`. */
export function ln1p(x: Unpacked, format: Format): Unpacked {
  if (isZero(x) || isNaN(x)) return x;
  if (x.negative && compareWithOne(x) >= 0) return compareWithOne(x) === 0 ? infinity(true) : NAN;
  if (!isFinite(x)) return x;
  return (
    roundBeside(x, x.negative ? 1n : -1n, topExponent(x) + 1, format) ?? // x - x²/2 + …
    refine(format, (bits) => ln1pBall(ballOf(x), bits))
  );
}

/** The logarithm to base 2. */
export function log2(x: Unpacked, format: Format): Unpacked {
  return specialLn(x) ?? quotient(x, fromInteger(2n), ln2Ball, format);
}

/** The logarithm to base 10. */
export function log10(x: Unpacked, format: Format): Unpacked {
  return specialLn(x) ?? quotient(x, fromInteger(10n), ln10Ball, format);
}

/** `ln(x) / ln(base)`, special values included. */
export function log(x: Unpacked, base: Unpacked, format: Format): Unpacked {
  const above = specialLn(x);
  const below = specialLn(base);
  if (above || below) return div(above ?? signOfLn(x), below ?? signOfLn(base), 1);
  return quotient(x, base, (bits) => lnBall(ballOf(base), bits), format);
}
