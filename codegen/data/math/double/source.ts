// Source text for the tables and polynomials of templates/src/shared/math/double.
import { numberLiteral } from "../../../literal.js";
import { type Interval, reachOf } from "../../../numerics/derivatives.js";
import type { Evaluation } from "../../../numerics/evaluation.js";
import { fitInParts } from "../../../numerics/polynomial.js";
import type { Approximation } from "../../../numerics/proof.js";
import {
  add,
  div,
  type Real,
  type RealLike,
  split,
  sqrt,
  sub,
  toBits,
  toDouble,
  toPlace,
} from "../../../numerics/real.js";

/** An approximation whose first `pairs` coefficients are double-doubles. Its bound is relative, and covers evaluation. */
export interface Series extends Omit<Approximation, "evaluation" | "scale"> {
  readonly pairs: number;
}

const UNIT_ROUNDOFF = 2 ** -53;

/** What a polynomial may use of its bound. Ball arithmetic needs 1% to spare. */
export const USABLE = 0.98;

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

/** As `table`, for a long one: see long-tables.ts. */
export function longTable(rows: readonly (readonly number[])[]): string {
  return `/* @__PURE__ */ fromJson("[${rows.flat().map(numberLiteral).join()}]")`;
}

/** As `tabulate`, for a long table. */
export function tabulateLong(count: number, row: (index: number) => number[]): string {
  return longTable(Array.from({ length: count }, (_, index) => row(index)));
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

/** As `factor`, in fewer digits: the 26 bits come as a short decimal, which `upperHalf` must turn back into them. */
export function abbreviatedFactor(x: RealLike): number[] {
  const [hi, lo] = split(x, [26, 53]);
  for (let digits = 1; ; digits++) {
    const short = Number(hi.toPrecision(digits));
    if (toBits(short, 26) === hi) return [short, lo];
  }
}

/** A `Ball` around `x`. */
export function ball(x: RealLike): string {
  const [hi, lo] = split(x);
  return `{ hi: ${hi}, lo: ${lo}, error: ${Math.abs(hi) * UNIT_ROUNDOFF * UNIT_ROUNDOFF} }`;
}

/**
 * `evaluate` of polynomial.ts. A term in plain doubles meets two sums in its own step. A factor of the variable brings two
 * errors more: the product, and the low part, which is left out. A later step brings five: the square and its two low
 * parts, the product and the sum. Up to eight steps in double-double lose under 2^-96 of the terms' magnitudes.
 */
function compensatedHorner(pairs: number): Evaluation {
  if (pairs > 8) throw new Error(`the rounding errors of ${pairs} steps in double-double have no stated bound`);
  const share = (power: number): number => 2 ** -96 + (power < pairs ? 0 : 2 + 2.5 * (power - pairs)) * UNIT_ROUNDOFF;
  return (coefficients, x) =>
    coefficients.reduce((total, c, power) => total + Math.abs(c) * reachOf(x) ** power * share(power), 0);
}

/** The coefficients, highest power first. */
function coefficients(series: Series): number[] {
  const widths = Array.from({ length: series.pairs }, () => [53, 53]);
  const evaluation = compensatedHorner(series.pairs);
  const parts = fitInParts({ ...series, evaluation, scale: (least) => USABLE * least }, widths);
  return parts.reverse().flat();
}

function polynomialSource({ degree, pairs, log2Bound }: Series, coefficients: string): string {
  // The error is a literal, since bundlers keep an unused object that holds a `**`.
  const error = `${2 ** log2Bound} /* 2^${log2Bound} */`;
  return `{ singles: ${degree + 1 - pairs}, pairs: ${pairs}, error: ${error}, coefficients: ${coefficients} }`;
}

/** A `Polynomial`. */
export function polynomial(series: Series): string {
  return polynomialSource(series, table([coefficients(series)]));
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
      const derivatives = (n: number, [low, high]: Interval): number =>
        series.derivatives(n, [centre + low, centre + high]);
      rows.push([centre, ...coefficients({ ...series, name, f, derivatives, interval: [-radius, radius] })]);
    }
  }
  return polynomialSource(series, longTable(rows));
}
