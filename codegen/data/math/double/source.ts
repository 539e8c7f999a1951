// Source text for the tables and polynomials of templates/src/shared/math/double.
import { numberLiteral } from "../../../literal.js";
import { type Approximation, fitInParts } from "../../../numerics/polynomial.js";
import { add, div, type Real, type RealLike, split, sqrt, sub, toDouble, toPlace } from "../../../numerics/real.js";

/** An approximation whose first `pairs` coefficients are double-doubles. Its bound is relative, and covers evaluation. */
export interface Series extends Omit<Approximation, "weight"> {
  readonly pairs: number;
}

const UNIT_ROUNDOFF = 2 ** -53;

/** Eight pieces make a binade. */
const PIECES = 8;

/** `f(x) / x` as a function of x², for an odd `f`. */
export function overRoot(f: (x: Real) => Real): (square: Real) => Real {
  return (square) => div(f(sqrt(square)), sqrt(square));
}

/** `(f(x) - x) / x³` as a function of x², for an odd `f`. */
export function oddTail(f: (x: Real) => Real): (square: Real) => Real {
  return (square) => div(sub(overRoot(f)(square), 1), square);
}

/** An array literal. */
export function list(values: readonly number[]): string {
  return `[${values.map(numberLiteral).join(", ")}]`;
}

/** A typed array of the rows, end to end. */
export function table(rows: readonly (readonly number[])[]): string {
  return `/* @__PURE__ */ new Float64Array(${list(rows.flat())})`;
}

/** A typed array of rows 0 to `count - 1`. */
export function tabulate(count: number, row: (index: number) => number[]): string {
  return table(Array.from({ length: count }, (_, index) => row(index)));
}

/** The multiple of `2 ** place` that is nearest to `x`, and the double nearest to the rest. */
export function splitAt(x: RealLike, place: number): number[] {
  const hi = toPlace(x, place);
  return [hi, toDouble(sub(x, hi))];
}

/** A constant for `times`: 26 bits, and the rest. */
export function factor(x: RealLike): string {
  return list(split(x, [26, 53]));
}

/** A `Ball` around `x`. */
export function ball(x: RealLike): string {
  const [hi, lo] = split(x);
  return `{ hi: ${hi}, lo: ${lo}, error: ${Math.abs(hi) * UNIT_ROUNDOFF * UNIT_ROUNDOFF} }`;
}

/**
 * A bound on the rounding errors of `evaluate` in polynomial.ts, relative to the least value of the polynomial. A term
 * in plain doubles meets three errors a step: the product, the sum, and the low part of the variable, which is left out.
 * The steps in double-double lose under 2^-96 of the sum of the terms' magnitudes.
 */
function roundingError(parts: readonly number[][], { pairs, interval }: Series): number {
  const reach = Math.max(-interval[0], interval[1]);
  const terms = parts.map(([hi], power) => Math.abs(hi) * reach ** power);
  const least = terms.reduce((rest, term) => rest - term);
  const errors = terms.map((term, power) => term * (2 ** -96 + Math.max(0, 3 * (power - pairs) + 1) * UNIT_ROUNDOFF));
  return least > 0 ? errors.reduce((total, error) => total + error) / least : Infinity;
}

/** The coefficients, highest power first. The fit and the evaluation may each take half of the bound. */
function coefficients(series: Series): number[] {
  const log2Bound = series.log2Bound - 1;
  const widths = Array.from({ length: series.pairs }, () => [53, 53]);
  const parts = fitInParts({ ...series, log2Bound, weight: (_, y) => 1 / y }, widths);
  const log2Error = Math.log2(roundingError(parts, series));
  if (!(log2Error < log2Bound)) {
    throw new Error(`evaluating ${series.name} may err by 2^${log2Error.toFixed(2)}, over its bound of 2^${log2Bound}`);
  }
  return parts.reverse().flat();
}

function polynomialSource({ degree, pairs, log2Bound }: Series, rows: number[][]): string {
  // The error is a literal, since bundlers keep an unused object that holds a `**`.
  const error = `${2 ** log2Bound} /* 2^${log2Bound} */`;
  return `{ singles: ${degree + 1 - pairs}, pairs: ${pairs}, error: ${error}, coefficients: ${table(rows)} }`;
}

/** A `Polynomial`. */
export function polynomial(series: Series): string {
  return polynomialSource(series, [coefficients(series)]);
}

/** A `Polynomial` in pieces, for `piecewise`. The interval starts at a power of two. */
export function pieces(series: Series): string {
  const [start, end] = series.interval;
  const rows: number[][] = [];
  for (let binade = start; binade < end; binade *= 2) {
    const radius = binade / PIECES / 2;
    for (let centre = binade + radius; centre < Math.min(2 * binade, end); centre += 2 * radius) {
      const name = `${series.name} near ${centre}`;
      const f = (t: Real): RealLike => series.f(add(centre, t));
      rows.push([centre, ...coefficients({ ...series, name, f, interval: [-radius, radius] })]);
    }
  }
  return polynomialSource(series, rows);
}
