// Double-double arithmetic that carries a bound on its error. Here and in the other files, u is 2^-53, and `2 ** n` is
// written only where a wrong last bit from the engine would do no harm.
//
// Bounds are propagated to first order, in rounded arithmetic. That is sound because every constant in a bound has at
// least 1% to spare, and a ball that is wide enough for second order to matter fails the rounding test in any case.
// The test has a rounding of its own, which a bound must cover as well: see `isSettled`.
// Operands stay between 2^-960 and 2^990, where the error-free transforms are exact, or are too small to count.
import { productError, sumError, upperHalf } from "@binade/doubles";

/** A real number that lies within `error` of `hi + lo`, where `hi` is that sum rounded. */
export interface Ball {
  readonly hi: number;
  readonly lo: number;
  readonly error: number;
}

/** The ball around `head + tail`. The sum is exact (Dekker) if `head` is a multiple of the last place of `tail`. */
export function ball(head: number, tail: number, error: number): Ball {
  const hi = head + tail;
  return { hi, lo: head - hi + tail, error };
}

/** `x`, exactly. */
export function point(x: number): Ball {
  return { hi: x, lo: 0, error: 0 };
}

/** `a + b`, exactly. */
export function sum(a: number, b: number): Ball {
  const hi = a + b;
  return { hi, lo: sumError(a, b, hi), error: 0 };
}

/** `a * b`, exactly. */
export function product(a: number, b: number): Ball {
  const hi = a * b;
  return { hi, lo: productError(a, b, hi), error: 0 };
}

/** `x * factor`, where `factor` is a power of two, of either sign. */
export function scale(x: Ball, factor: number): Ball {
  return { hi: x.hi * factor, lo: x.lo * factor, error: x.error * Math.abs(factor) };
}

/** `a + b`. */
export function add(a: Ball, b: Ball): Ball {
  const hi = a.hi + b.hi;
  // The two sums of low parts lose at most 3u² of the operands.
  const rounding = (Math.abs(a.hi) + Math.abs(b.hi)) * 2 ** -103;
  return ball(hi, sumError(a.hi, b.hi, hi) + (a.lo + b.lo), a.error + b.error + rounding);
}

/** `a + b`, for a double `b`. */
export function plus(a: Ball, b: number): Ball {
  const hi = a.hi + b;
  const lo = sumError(a.hi, b, hi) + a.lo;
  // If `a.hi` cancels, `lo` is exact. If not, it is under 3u of the sum.
  return ball(hi, lo, a.error + Math.abs(hi) * 2 ** -103);
}

/** `a - b`. */
export function sub(a: Ball, b: Ball): Ball {
  return add(a, scale(b, -1));
}

/** `a * b`. */
export function mul(a: Ball, b: Ball): Ball {
  const hi = a.hi * b.hi;
  // The four roundings and the missing `a.lo * b.lo` make at most 8u².
  const error = Math.abs(a.hi) * b.error + Math.abs(b.hi) * a.error + Math.abs(hi) * 2 ** -102;
  return ball(hi, productError(a.hi, b.hi, hi) + (a.hi * b.lo + a.lo * b.hi), error);
}

/** `a * b`, to 2^-75, for a `b` that comes as 26 bits and a rest. It takes half of the work of `mul`. */
export function times(a: Ball, bShort: number, bRest: number): Ball {
  const b = bShort + bRest;
  const short = upperHalf(a.hi);
  // The two terms of the tail are 2^-26 of the product each, and err by 8u of that in all.
  const error = (a.error + Math.abs(short) * 2 ** -75) * Math.abs(b);
  return ball(short * bShort, short * bRest + (a.hi - short + a.lo) * b, error);
}

/** `a / b`, to 2^-75: a quotient of 26 bits leaves a remainder that is cheap to find. */
export function div(a: Ball, b: Ball): Ball {
  const reciprocal = 1 / b.hi;
  const short = upperHalf(a.hi * reciprocal);
  const bShort = upperHalf(b.hi);
  const remainder = a.hi - short * bShort + (a.lo - short * (b.hi - bShort + b.lo));
  // The remainder and its terms are 2^-26 of `a`. It is rounded four times, and its division errs by 3u.
  const error = (a.error + Math.abs(short) * b.error) * Math.abs(reciprocal) + Math.abs(short) * 2 ** -75;
  return ball(short, remainder * reciprocal, error);
}

/** `1 / x`, for a double `x`. */
export function reciprocal(x: number): Ball {
  const hi = 1 / x;
  const one = hi * x;
  // The residual is exact, and under u. Its product with `hi` in place of 1 / x errs by 2u² in all.
  return ball(hi, (1 - one - productError(hi, x, one)) * hi, Math.abs(hi) * 2 ** -103);
}

/** The square root of `x` > 0, to 2^-76. */
export function sqrt(x: Ball): Ball {
  const root = Math.sqrt(x.hi);
  const short = upperHalf(root);
  // √x - s = (x - s²) / (√x + s). That is 2^-26 of the root, and errs by 4u.
  return ball(short, (x.hi - short * short + x.lo) / (root + short), x.error / (2 * root) + root * 2 ** -76);
}
