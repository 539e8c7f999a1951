// Double-double arithmetic that carries a bound on its error. Here and in the other files, u is 2^-53.
//
// Bounds are propagated to first order, in rounded arithmetic. That is sound because every constant in a bound has at
// least 1% to spare, and a ball that is wide enough for second order to matter fails the rounding test in any case.
// Operands stay between 2^-960 and 2^990, where the error-free transforms are exact, or are too small to count.
import { productError, sumError } from "../../backend/native/error-free.js";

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

/** `a / b`. */
export function div(a: Ball, b: Ball): Ball {
  const hi = a.hi / b.hi;
  const back = hi * b.hi;
  const remainder = a.hi - back - productError(hi, b.hi, back) + (a.lo - hi * b.lo);
  // The remainder is under 3u of `a`. Its roundings lose 6u², and its division, by `b.hi` alone, 6u² more.
  const error = (a.error + Math.abs(hi) * b.error) / Math.abs(b.hi) + Math.abs(hi) * 2 ** -102;
  return ball(hi, remainder / b.hi, error);
}

/** The square root of `x` > 0. */
export function sqrt(x: Ball): Ball {
  const hi = Math.sqrt(x.hi);
  const back = hi * hi;
  const remainder = x.hi - back - productError(hi, hi, back) + x.lo;
  // Newton's step is under 1.5u of the root. It is rounded twice, and overshoots by half its square: under 5u².
  return ball(hi, remainder / (2 * hi), x.error / (2 * hi) + hi * 2 ** -103);
}
