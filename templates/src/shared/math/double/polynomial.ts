// Polynomials whose leading terms need more than a double. codegen proves that `error` covers the fit and the roundings.
import { highWord, productError, sumError } from "@binade/doubles";
import { ball, type Ball, mul, point, product } from "./ball.js";

/** A polynomial, or one for each piece of an interval. */
export interface Polynomial {
  /** How many coefficients are one double. They come first, from the highest power down. */
  readonly singles: number;
  /** How many double-doubles follow them. */
  readonly pairs: number;
  /** A bound on the relative error. */
  readonly error: number;
  /** In pieces, each row starts with the centre of its piece. */
  readonly coefficients: Float64Array;
}

/** The polynomial whose coefficients begin at `start`, by Horner's rule, at `t`. */
export function evaluate({ singles, pairs, error, coefficients }: Polynomial, t: Ball, start: number): Ball {
  const middle = start + singles;
  // Taking two terms a step halves the wait for `hi`.
  const square = t.hi * t.hi;
  let hi = singles & 1 ? coefficients[start] : 0;
  for (let index = start + (singles & 1); index < middle; index += 2) {
    hi = hi * square + (coefficients[index] * t.hi + coefficients[index + 1]);
  }

  // The rounding errors of the last steps are found exactly, and go through Horner's rule on their own.
  let lo = 0;
  for (let index = middle; index < middle + 2 * pairs; index += 2) {
    const term = hi * t.hi;
    const next = coefficients[index] + term;
    const lost = productError(hi, t.hi, term) + sumError(coefficients[index], term, next);
    lo = lo * t.hi + (hi * t.lo + coefficients[index + 1] + lost);
    hi = next;
  }
  return ball(hi, lo, Math.abs(hi) * error);
}

/** `x * series(x²)`. */
export function oddSeries(series: Polynomial, x: number): Ball {
  return mul(point(x), evaluate(series, product(x, x), 0));
}

/** The value at an exact `x` of a polynomial in pieces, of which a binade has eight. */
export function piecewise(pieces: Polynomial, x: Ball): Ball {
  const { singles, pairs, coefficients } = pieces;
  // `x.lo` may lead a last place beyond the piece, which the bound has to spare.
  const piece = (highWord(x.hi) >> 17) - (highWord(coefficients[0]) >> 17);
  const row = piece * (1 + singles + 2 * pairs);
  return evaluate(pieces, ball(x.hi - coefficients[row], x.lo, 0), row + 1);
}
