// Near-minimax polynomials, by interpolation at Chebyshev's nodes.
import { add, div, mul, type Real, real, type RealLike, split, sub, sum, toDouble } from "./real.js";

/** A function to approximate, and how well. */
export interface Approximation {
  /** Names the polynomial when its bound fails. */
  readonly name: string;
  /** It is never called at zero or at an end of the interval, so it may be `(x) => div(sin(x), x)`. */
  readonly f: (x: Real) => RealLike;
  readonly interval: readonly [number, number];
  readonly degree: number;
  /** The error of the polynomial, with its coefficients rounded, stays under `2 ** log2Bound`. */
  readonly log2Bound: number;
  /** What the error at `x` is multiplied by, where `f(x)` is `y`: `1 / y` makes it relative. The default is 1. */
  readonly weight?: (x: number, y: number) => number;
}

/** The error swings `degree + 2` times. This many samples a swing miss its peak by under 2%. */
const SAMPLES_PER_SWING = 8;
const SAMPLING_MARGIN = 1.02;

/** `c[0] + c[1] x + c[2] x² + …`. */
export function evaluate(coefficients: readonly RealLike[], x: RealLike): Real {
  return coefficients.reduceRight<Real>((tail, coefficient) => add(mul(tail, x), coefficient), real(0));
}

/** cos(πt) for t from 0 to 1, to about 2^-40. `Math.cos` would let the tables differ from engine to engine. */
function cosPi(t: number): number {
  const angle = Math.PI * t;
  let cosine = 1;
  for (let n = 26; n > 0; n -= 2) cosine = 1 - (cosine * angle * angle) / (n * (n - 1));
  return cosine;
}

/** Chebyshev's nodes. One that falls on zero is moved a little. */
function nodes([low, high]: readonly [number, number], count: number): number[] {
  const radius = (high - low) / 2;
  return Array.from({ length: count }, (_, index) => {
    const node = low + radius * (1 - cosPi((index + 0.5) / count));
    return Math.abs(node) < radius * 1e-6 ? radius * 1e-6 : node;
  });
}

/** The coefficients of the polynomial through the points, by Newton's divided differences. */
function interpolate(xs: readonly number[], ys: readonly Real[]): Real[] {
  const terms = [...ys];
  const last = xs.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) terms[i] = div(sub(terms[i], terms[i - 1]), sub(xs[i], xs[i - order]));
  }
  for (let node = last - 1; node >= 0; node--) {
    for (let i = node; i < last; i++) terms[i] = sub(terms[i], mul(terms[i + 1], xs[node]));
  }
  return terms;
}

/** Throws unless the polynomial with these coefficients keeps the bound. */
export function checkError(target: Approximation, coefficients: readonly RealLike[]): void {
  const { name, f, interval, degree, log2Bound, weight } = target;
  const errors = nodes(interval, SAMPLES_PER_SWING * (degree + 2)).map((x) => {
    const y = f(real(x));
    return Math.abs(toDouble(sub(evaluate(coefficients, x), y)) * (weight?.(x, toDouble(y)) ?? 1));
  });
  const log2Error = Math.log2(SAMPLING_MARGIN * Math.max(...errors));
  if (!(log2Error < log2Bound)) {
    throw new Error(`the polynomial for ${name} errs by 2^${log2Error.toFixed(2)}, over its bound of 2^${log2Bound}`);
  }
}

/**
 * The coefficients, constant first, each as the doubles that add up to it. `widths[n]` gives the bits of the parts of
 * coefficient n, such as `[53, 53]` for a double-double; where it is missing, the coefficient is one double.
 */
export function fitInParts(target: Approximation, widths: readonly (readonly number[])[]): number[][] {
  const xs = nodes(target.interval, target.degree + 1);
  const ys = xs.map((x) => real(target.f(real(x))));
  const parts = interpolate(xs, ys).map((coefficient, power) => split(coefficient, widths[power] ?? [53]));
  checkError(target, parts.map(sum));
  return parts;
}

/** The coefficients, constant first, as doubles. */
export function fit(target: Approximation): number[] {
  return fitInParts(target, []).flat();
}
