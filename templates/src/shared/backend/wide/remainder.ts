import { MANTISSA_DIGITS } from "../../format.js";
import { add, div, mulAdd, sub } from "./arithmetic.js";
import * as byExact from "./by-exact.js";
import { isFinite, isSignNegative, isZero } from "./compare.js";
import { copy, neg, topExponent, trunc } from "./fields.js";
import { NAN_HEAD, SIGN } from "./head.js";
import { fromLeadingWords, type Wide } from "./value.js";

/** `a % b`. */
export function rem(a: Wide, b: Wide): Wide {
  const quotient = trunc(div(a, b));
  if (isZero(quotient)) return copy(a);
  if (isZero(b)) return fromLeadingWords(NAN_HEAD, 0, 0);
  if (!isFinite(quotient) || topExponent(quotient) >= MANTISSA_DIGITS) return byExact.rem(a, b);

  // The integers on both sides of the true quotient are values, so `quotient` is one of the two. What either leaves is
  // below |b| and a multiple of its last place, and so is exact.
  const left = mulAdd(neg(quotient), b, a);
  if (isZero(left)) return fromLeadingWords(a.w0 & SIGN, 0, 0);
  if (isSignNegative(left) === isSignNegative(a)) return left;
  return isSignNegative(quotient) ? sub(left, b) : add(left, b);
}
