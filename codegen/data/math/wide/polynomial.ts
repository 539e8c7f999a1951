// Turns a power series into a `Polynomial` of kernels/wide/math/core/polynomial.ts, with a proven bound on its error.
import { bitLength } from "@binade/exact/internal";
import { doubleWords, limbsOf, pointer } from "./encode.js";
import { div, type Fixed, fixed, FRACTION_BITS, mul, ONE, power, shifted, size } from "./fixed.js";
import type { Layout } from "./layout.js";

/** A function to approximate near zero. */
export interface Series {
  /**
   * The coefficient of x^n. What a partial sum leaves out must be at most twice the next term: so it is where each
   * term is at most half of the last, and in an enveloping series.
   */
  readonly coefficient: (n: number) => Fixed;
  /** The greatest |x|, up to 1/4. */
  readonly reach: number;
  /** The error to aim for, in bits below the constant term. The default is the layout's. */
  readonly accuracy?: number;
}

/** Arguments are reduced by way of doubles, so they may go a little further than they should. */
const REACH_MARGIN = 1 + 1 / 1024;

/** The total error may exceed the aim by this factor. */
const TOLERANCE = 8;

const MOST_TERMS = 256;

const twoTo = (n: number): number => (n < 0 ? 1 / twoTo(-n) : Number(1n << BigInt(n)));

/** The coefficients of Chebyshev's polynomial T_n, for n ≥ 1. */
function chebyshev(n: number): bigint[] {
  let [previous, current] = [[1n], [0n, 1n]];
  for (let degree = 1; degree < n; degree++) {
    [previous, current] = [current, [0n, ...current].map((c, index) => 2n * c - (previous[index] ?? 0n))];
  }
  return current;
}

/**
 * Few coefficients that are within `goal` of the series, and a bound on how far they are. This is Lanczos's
 * economisation: as |T_n| ≤ 1, taking away the multiple of T_n that cancels the last term costs 2^(1 - n) of that term.
 */
function economize(coefficient: Series["coefficient"], reach: Fixed, goal: number): [Fixed[], number] {
  const terms: Fixed[] = [];
  let error = Infinity;
  while (error > goal / 256) {
    if (terms.length === MOST_TERMS) throw new Error(`a series does not come within ${goal} in ${MOST_TERMS} terms`);
    const term = mul(coefficient(terms.length), power(reach, terms.length));
    terms.push(term);
    error = 2 * size(term);
  }
  terms.pop();

  for (let degree = terms.length - 1; degree > 0; degree--) {
    const multiple = terms[degree] >> BigInt(degree - 1);
    if (error + size(multiple) > goal) break;
    error += size(multiple);
    chebyshev(degree).forEach((c, n) => (terms[n] -= c * multiple));
    terms.pop();
  }
  return [terms.map((term, n) => div(term, power(reach, n))), error];
}

/** The least exponent whose power of two is over half of every partial sum of Horner's rule. */
function scaleOf(coefficients: readonly Fixed[], reach: number): number {
  let partial = 0;
  let greatest = 0;
  for (const coefficient of coefficients.toReversed()) {
    partial = partial * reach + size(coefficient);
    greatest = Math.max(greatest, partial);
  }
  return bitLength(fixed(greatest * REACH_MARGIN)) - FRACTION_BITS - 1;
}

/** A `Polynomial` for the series. It throws if the bound on its error misses the aim. */
export function polynomial(series: Series, layout: Layout): string {
  const { limbBits, limbCount, width } = layout;
  const reach = series.reach * REACH_MARGIN;
  const goal = size(series.coefficient(0)) * twoTo(-(series.accuracy ?? layout.accuracy));
  const [coefficients, seriesError] = economize(series.coefficient, fixed(reach), goal);
  const exponent = scaleOf(coefficients, reach);

  // A step on k limbs errs by k + 2 units of its last limb (see `evaluate`), and its coefficient by half of one.
  const stepError = (k: number): number => (k + 2.5) * twoTo(exponent - limbBits * k);
  const stages: Fixed[][] = Array.from({ length: limbCount }, () => []);
  let error = seriesError;
  let slope = 0;

  coefficients.forEach((coefficient, n) => {
    // Step n is multiplied by x^n, so the steps that come first can do with fewer limbs.
    const weight = size(power(fixed(reach), n));
    let limbs = 1;
    while (limbs < limbCount && weight * stepError(limbs) > goal / 8) limbs++;
    stages[limbs - 1].unshift(coefficient);
    error += weight * stepError(limbs);
    slope += (n * size(coefficient) * weight) / reach;
  });
  if (error > TOLERANCE * goal) throw new Error(`a polynomial errs by ${error}, where the aim is ${goal}`);

  const steps = stages.flatMap((stage, index) => {
    const limbs = index + 1;
    const places = limbBits * limbs - exponent - FRACTION_BITS;
    return [stage.length, ...stage.flatMap((coefficient) => limbsOf(shifted(coefficient, places), limbs, layout))];
  });
  const bounds = [reach, error * twoTo(width - exponent), slope * twoTo(-exponent)];
  return pointer("Polynomial", [...bounds.flatMap(doubleWords), exponent, ...steps]);
}

/** The coefficients of the series in which the nth is `ratio(n)` of the one before, and the first is 1. */
export function byRatio(ratio: (n: number) => [number, number]): Series["coefficient"] {
  return function coefficient(n: number): Fixed {
    if (n === 0) return ONE;
    const [numerator, denominator] = ratio(n);
    return (coefficient(n - 1) * BigInt(numerator)) / BigInt(denominator);
  };
}
