// Near-minimax polynomials, by interpolation at Chebyshev's nodes.
import type { Interval } from "./derivatives.js";
import { type Approximation, prove } from "./proof.js";
import { div, mul, type Real, real, split, sub, sum } from "./real.js";

/** cos(πt) for t from 0 to 1, to about 2^-40. `Math.cos` would let the tables differ from engine to engine. */
function cosPi(t: number): number {
  const angle = Math.PI * t;
  let cosine = 1;
  for (let n = 26; n > 0; n -= 2) cosine = 1 - (cosine * angle * angle) / (n * (n - 1));
  return cosine;
}

/** Chebyshev's nodes. One that falls on zero is moved a little. */
function nodes([low, high]: Interval, count: number): number[] {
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

/** The coefficients, constant first, of the polynomial that meets `f` at Chebyshev's nodes. */
export function interpolant({ f, interval, degree }: Pick<Approximation, "f" | "interval" | "degree">): Real[] {
  const xs = nodes(interval, degree + 1);
  const ys = xs.map((x) => real(f(real(x))));
  return interpolate(xs, ys);
}

/**
 * The coefficients, constant first, each as the doubles that add up to it. `widths[n]` gives the bits of the parts of
 * coefficient n, such as `[53, 53]` for a double-double; where it is missing, the coefficient is one double. It
 * throws unless their bound is proved.
 */
export function fitInParts(target: Approximation, widths: readonly (readonly number[])[]): number[][] {
  const parts = interpolant(target).map((coefficient, power) => split(coefficient, widths[power] ?? [53]));
  prove(target, parts.map(sum));
  return parts;
}

/** The coefficients, constant first, as doubles. */
export function fit(target: Approximation): number[] {
  return fitInParts(target, []).flat();
}
