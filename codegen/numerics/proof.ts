// Proves that a polynomial keeps its bound at every point of its interval.
//
// The error of the polynomial is interpolated at so many of Chebyshev's nodes that Lagrange's remainder is small beside
// the bound. That interpolant, the remainder and the roundings of the evaluation are then bounded on a cell, at first
// the whole interval, and each cell on which they may exceed the bound is halved.
import { chebyshevNodes, expand, type Expansion, magnitude, MOST_NODES } from "./chebyshev.js";
import type { Derivatives, Interval } from "./derivatives.js";
import type { Evaluation } from "./evaluation.js";
import { add, mul, type Real, real, type RealLike, sub, toDouble } from "./real.js";

/** A function to approximate, and how well. */
export interface Approximation {
  /** Names the polynomial when its bound fails. */
  readonly name: string;
  /**
   * Good to 2^-120, which leaves 80 bits to cancel. It is never called at zero or at an end of the interval, so it may
   * be `(x) => div(sin(x), x)`.
   */
  readonly f: (x: Real) => RealLike;
  readonly derivatives: Derivatives;
  readonly interval: Interval;
  readonly degree: number;
  readonly evaluation: Evaluation;
  /** The computed value is within `2 ** log2Bound` of `f`, times the scale. */
  readonly log2Bound: number;
  /** The least scale on a cell where |f| is at least `least`. The default is 1; see also `relative`. */
  readonly scale?: (least: number, cell: Interval) => number;
}

/** The scale of a relative error. */
export const relative = (least: number): number => least;

/** Interpolation magnifies the errors in the values of `f` by less than 8. This leaves room for underflow too. */
const VALUE_ERROR = 2 ** -116;

/** The remainder may take this share of the bound. */
const REMAINDER_SHARE = 2 ** -14;

/** A double-double may lie beyond the interval by its low part, so the proof goes this much further. */
const OVERHANG = 2 ** -40;

/** The bound is itself computed in doubles. */
const MARGIN = 1 + 2 ** -30;

const MOST_HALVINGS = 17;

/** `c[0] + c[1] x + c[2] x² + …`. */
export function evaluate(coefficients: readonly RealLike[], x: Real): Real {
  return coefficients.reduceRight<Real>((tail, coefficient) => add(mul(tail, x), coefficient), real(0));
}

const centreOf = ([low, high]: Interval): number => (low + high) / 2;
const radiusOf = ([low, high]: Interval): number => (high - low) / 2;

/** Lagrange's bound on what interpolation at `n` nodes leaves of `f`. It bounds the coefficient of T_n in `f` too. */
function remainder({ derivatives, interval }: Approximation, n: number): number {
  return 2 * (radiusOf(interval) / 2) ** n * derivatives(n, interval);
}

/** Enough nodes. A multiple of 8 is even, which keeps them off the centre, and lets polynomials share them. */
function nodeCount(target: Approximation): number {
  for (let count = 8; count <= MOST_NODES; count += 8) {
    if (count > target.degree + 1 && remainder(target, count) < REMAINDER_SHARE * 2 ** target.log2Bound) return count;
  }
  throw new Error(`the bound on the derivatives of ${target.name} is too weak for a proof with ${MOST_NODES} nodes`);
}

/** The function and the polynomial's error, with the interval mapped to [-1, 1]. */
function expansions(target: Approximation, coefficients: readonly RealLike[]): [Expansion, Expansion] {
  const { name, f, interval, degree } = target;
  const xs = chebyshevNodes(nodeCount(target)).map((u) => add(centreOf(interval), mul(radiusOf(interval), u)));
  const ys = xs.map((x) => f(x));
  const misses = xs.map((x, index) => sub(ys[index], evaluate(coefficients, x)));
  const truncation = remainder(target, xs.length) + VALUE_ERROR;
  const [value, miss] = [ys, misses].map((values) => expand(values.map(toDouble), truncation));

  // The bound on the derivatives is argued by hand. Beyond the polynomial's degree, the terms of `miss` can refute it.
  const refuted = miss.coefficients.findIndex(
    (coefficient, n) => n > degree && Math.abs(coefficient) > remainder(target, n) + 2 * miss.error,
  );
  if (refuted >= 0) throw new Error(`derivative ${refuted} of ${name} is greater than its stated bound`);
  return [value, miss];
}

/** Throws unless the polynomial with these coefficients keeps the bound. */
export function prove(target: Approximation, coefficients: readonly RealLike[]): void {
  const { name, evaluation, log2Bound, scale } = target;
  const [start, end] = target.interval;
  const interval: Interval = [start - Math.abs(start) * OVERHANG, end + Math.abs(end) * OVERHANG];
  const [value, miss] = expansions({ ...target, interval }, coefficients);
  const doubles = coefficients.map(toDouble);

  function errorOn(cell: Interval): number {
    const u = (centreOf(cell) - centreOf(interval)) / radiusOf(interval);
    const radius = radiusOf(cell) / radiusOf(interval);
    const error = magnitude(miss, u, radius).most + evaluation(doubles, cell);
    return (MARGIN * error) / (scale?.(magnitude(value, u, radius).least, cell) ?? 1);
  }

  // A cell that fails does not end the search, so that the message can give a bound that would hold.
  let worst = 2 ** log2Bound;
  let worstPlace: number | undefined;
  function search(cell: Interval, halvings: number): void {
    const error = errorOn(cell);
    if (error <= worst) return;
    if (Number.isNaN(error)) throw new Error(`the error of the polynomial for ${name} is not a number`);
    if (halvings === MOST_HALVINGS) {
      [worst, worstPlace] = [error, centreOf(cell)];
    } else {
      search([cell[0], centreOf(cell)], halvings + 1);
      search([centreOf(cell), cell[1]], halvings + 1);
    }
  }
  search(interval, 0);

  if (worstPlace !== undefined) {
    const error = `2^${Math.log2(worst).toFixed(3)} at ${worstPlace.toPrecision(3)}`;
    throw new Error(`the polynomial for ${name} may err by ${error}, over its bound of 2^${log2Bound}`);
  }
}
