// Polynomials on [-1, 1] as sums of Chebyshev's T_n. As |T_n| ≤ 1 and |T_n′| ≤ n², such a sum is easy to bound.
import * as exact from "@binade/exact/internal";
import { div, lift, mul, type Real, toDouble, WORKING } from "./real.js";

/** Up to this many nodes, the doubles below lose under 2^-24 of the greatest value. */
export const MOST_NODES = 256;
const ROUNDING = 2 ** -20;

const cos = lift(exact.cos);
const knownNodes = new Map<number, Real[]>();

/** The zeros of T_count. */
export function chebyshevNodes(count: number): Real[] {
  const node = (index: number): Real => cos(div(mul(exact.pi(WORKING), index + 0.5), count));
  const nodes = knownNodes.get(count) ?? Array.from({ length: count }, (_, index) => node(index));
  knownNodes.set(count, nodes);
  return nodes;
}

/** T_n(u), for each n below `count`. */
function basis(u: number, count: number): number[] {
  const values = [1, u];
  for (let n = 2; n < count; n++) values.push(2 * u * values[n - 1] - values[n - 2]);
  return values;
}

/** A function on [-1, 1] that is within `error` of the sum of `coefficients[n]` T_n. */
export interface Expansion {
  readonly coefficients: readonly number[];
  readonly error: number;
  /** A bound on the derivative of the sum. */
  readonly slope: number;
}

/** The function that is within `error` of the polynomial which has these values at `chebyshevNodes`. */
export function expand(values: readonly number[], error: number): Expansion {
  const count = values.length;
  const rows = chebyshevNodes(count).map((node) => basis(toDouble(node), count));
  const coefficients = values.map(
    (_, n) => ((n === 0 ? 1 : 2) / count) * values.reduce((total, value, index) => total + value * rows[index][n], 0),
  );
  return {
    coefficients,
    error: error + ROUNDING * Math.max(...values.map(Math.abs)),
    slope: coefficients.reduce((total, coefficient, n) => total + n * n * Math.abs(coefficient), 0),
  };
}

/** Bounds on the magnitude of the function, within `radius` of `u`. */
export function magnitude(f: Expansion, u: number, radius: number): { least: number; most: number } {
  const terms = basis(u, f.coefficients.length);
  const size = Math.abs(f.coefficients.reduce((total, coefficient, n) => total + coefficient * terms[n], 0));
  const spread = f.error + f.slope * radius;
  return { least: Math.max(size - spread, 0), most: size + spread };
}
