// Γ(x + 1) = x Γ(x) leads from x = n + z, where |z| ≤ ½, to 2 + z, where one polynomial serves.
import { isSignNegative } from "../../backend/native/compare.js";
import { ln } from "./logarithm.js";
import { gammaSeries, lnGammaSeries, sinPiSeries, stirlingSeries } from "./polynomials.js";
import { isOdd, nearestInteger } from "./steps.js";
import { HALF_LN_TAU } from "./tables.js";

/** Above this, Γ is over 2^200. Below its negative, even 2^-24 from a pole, Γ is under 2^-190. */
const GAMMA_LIMIT = 50;

/** Stirling's series serves from here on. */
const STIRLING_START = 16;

/** x (x + 1) (x + 2) …, with `count` factors. It errs by at most u a factor. */
function rising(x: number, count: number): number {
  let product = 1;
  for (let step = 0; step < count; step++) product *= x + step;
  return product;
}

/** ln Γ(x) within 80 u, for x ≥ 16. The first product, up to 1.6 times the result, brings 22 u, and the series 50 u. */
function stirling(x: number): number {
  return (x - 0.5) * ln(x) - x + HALF_LN_TAU + stirlingSeries(1 / (x * x)) / x;
}

function isPole(x: number): boolean {
  return x < 0 && Math.floor(x) === x;
}

/** The sign of Γ(x); 1 where it has none. */
export function gammaSign(x: number): 1 | -1 {
  return isSignNegative(x) && (x === 0 || (!isPole(x) && isOdd(Math.floor(x)))) ? -1 : 1;
}

/** Γ(x), within 190 u: 130 u from Γ(2 + z), and 60 u from the product. The factorials up to 22! are exact. */
export function gamma(x: number): number {
  if (isPole(x)) return NaN;
  if (Math.abs(x) > GAMMA_LIMIT) return x > 0 ? Infinity : gammaSign(x) * 0;
  if (x === 0) return 1 / x;
  const n = nearestInteger(x);
  const z = x - n;
  const nearTwo = 1 + z * gammaSeries(z);
  return n < 2 ? nearTwo / rising(x, 2 - n) : nearTwo * rising(2 + z, n - 2);
}

/**
 * ln |Γ(x)|. For positive x, ln Γ(2 + z) errs by 257 u and is at most 2.4 times the result, and the logarithm is at
 * most 3.4 times it: 700 u in all. For negative x the two cancel wherever |Γ| is 1, so that bound is relative to
 * `1 + |result|`.
 */
export function lnGamma(x: number): number {
  if (x === Infinity || isPole(x)) return Infinity;
  if (x >= STIRLING_START) return stirling(x);
  const n = nearestInteger(x);
  const z = x - n;
  // Euler's reflection: Γ(x) Γ(-x) = -π / (x sin πx).
  if (x <= -STIRLING_START) return ln(Math.PI / Math.abs(x * z * sinPiSeries(z * z))) - stirling(-x);
  return z * lnGammaSeries(z) + (n < 2 ? -ln(Math.abs(rising(x, 2 - n))) : ln(rising(2 + z, n - 2)));
}
