import * as exact from "@binade/exact/internal";
import type { Precision } from "../../../precision.js";
import { ball } from "./encode.js";
import { alternate, apply, div, factorial, type Fixed, fixed, FRACTION_BITS, mul, ONE, PI, power } from "./fixed.js";
import layoutOf from "./layout.js";
import { polynomial } from "./polynomial.js";

/** Riemann's ζ(s) for s ≥ 2, from Euler's transform of 1 - 2^-s + 3^-s - …, which gains a bit a term. */
function zeta(s: number): Fixed {
  let sum = 0n;
  let binomial = 1n;
  let weight = ONE;
  for (let k = 1; k <= FRACTION_BITS; k++) {
    weight -= binomial;
    sum -= alternate(k, weight / BigInt(k) ** BigInt(s));
    binomial = (binomial * BigInt(FRACTION_BITS - k + 1)) / BigInt(k);
  }
  return div(sum, ONE - (ONE >> BigInt(s - 1)));
}

/** The tables of the gamma function. */
export default function gamma(format: Precision): Record<string, string | number> {
  const layout = layoutOf(format);
  const reach = 1 / 4;

  // ln Γ(2 + t) / t = 1 - γ + (ζ(2) - 1) t / 2 - (ζ(3) - 1) t² / 3 + …, in t / 2. At t = 2^-448, it is 1 - γ.
  const [least] = exact.lnGamma(exact.fromInteger(2n * ONE + 1n, -FRACTION_BITS), exact.unboundedFormat(FRACTION_BITS));
  const nearTwo = (n: number): Fixed =>
    n === 0 ? fixed(exact.scale(least, FRACTION_BITS)) : alternate(n, (ONE - zeta(n + 1)) << BigInt(n)) / BigInt(n + 1);

  // Stirling's terms fall to about 2^-9x, and from x = accuracy / 5 they fall fast enough.
  const farBits = exact.bitLength(BigInt(Math.floor(layout.accuracy / 5)));

  // B(2n + 2) / ((2n + 1) (2n + 2) x^2n), by way of ζ, in (2^(farBits - 1) / x)². The series is enveloping.
  const stirling = (n: number): Fixed =>
    alternate(n, div(factorial(2 * n) * zeta(2 * n + 2), mul(2n * power(PI, 2), power(PI << BigInt(farBits), 2 * n))));

  const sinc = (n: number): Fixed => alternate(n, power(PI, 2 * n) / factorial(2 * n + 1));

  return {
    farBits,
    nearTwo: polynomial({ coefficient: nearTwo, reach }, layout),
    stirling: polynomial({ coefficient: stirling, reach }, layout),
    sinc: polynomial({ coefficient: sinc, reach }, layout),
    halfLnTau: ball(apply(exact.ln, 2n * PI) / 2n, layout),
  };
}
