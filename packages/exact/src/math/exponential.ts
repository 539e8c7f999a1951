// exp, exp2 and expm1, straight from the exp kernel, whose ball is the bound. By Lindemann's theorem exp(x) is never a
// tie; 2^x is one only at half of the least subnormal.
import type { Format } from "../core/format.js";
import { fromInteger, isNaN, isSpecial, isZero, neg, ONE, topExponent, type Unpacked, zero } from "../core/unpacked.js";
import { ballOf, times } from "./ball.js";
import { expBall, expm1Ball, integerBits } from "./kernels/exp.js";
import { ln2Ball } from "./kernels/ln.js";
import { refine, roundBeside } from "./refine.js";
import { isPower } from "./ties.js";

function specialExp(x: Unpacked): Unpacked {
  if (isZero(x)) return ONE;
  return x.negative ? zero(false) : x;
}

/** `e ** x`. */
export function exp(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return specialExp(x);
  return refine(format, (bits) => expBall(ballOf(x), bits));
}

/** `2 ** x`. */
export function exp2(x: Unpacked, format: Format): Unpacked {
  if (isSpecial(x)) return specialExp(x);
  const extra = integerBits(topExponent(x) + 1);
  return refine(
    format,
    (bits) => expBall(times(ballOf(x), ln2Ball(bits + extra), bits + extra), bits),
    (tie) => isPower(fromInteger(2n), x, tie),
  );
}

/** `e ** x - 1`. */
export function expm1(x: Unpacked, format: Format): Unpacked {
  if (isZero(x) || isNaN(x)) return x;
  if (isSpecial(x)) return x.negative ? neg(ONE) : x;
  return (
    roundBeside(x, x.negative ? -1n : 1n, topExponent(x) + 1, format) ?? // x + x²/2 + …
    refine(format, (bits) => expm1Ball(ballOf(x), bits))
  );
}
