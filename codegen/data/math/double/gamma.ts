import * as exact from "@binade/exact/internal";
import { fallingUnder, stirlingDerivatives, taylorUnder } from "../../../numerics/derivatives.js";
import { add, div, lift, mul, type Real, sub, WORKING } from "../../../numerics/real.js";
import { ball, overRoot, pieces, polynomial } from "./source.js";

const [gamma, ln, sin] = [exact.gamma, exact.ln, exact.sin].map(lift);
const lnGamma = lift((x, format) => exact.lnGamma(x, format)[0]);

/** The polynomials of the gamma function. */
export default function tables(): Record<string, unknown> {
  const pi = exact.pi(WORKING);
  const constant = div(ln(mul(2, pi)), 2);
  const withoutZeros = (x: Real): Real => div(lnGamma(x), mul(sub(x, 1), sub(x, 2)));
  const sinPi = (x: Real): Real => div(sin(mul(pi, x)), pi);

  function stirlingRest(reciprocal: Real): Real {
    const x = div(1, reciprocal);
    return sub(lnGamma(x), add(sub(mul(sub(x, 0.5), ln(x)), x), constant));
  }

  return {
    constant: ball(constant),
    reciprocal: pieces({
      name: "1 / gamma",
      f: (x) => div(1, gamma(x)),
      // By Cauchy's estimate: within 1 of the interval, |1 / Γ(s)| ≤ √(sinh π / π) |s| / Γ(1 + Re s) < 4.
      derivatives: () => 4,
      interval: [1, 2],
      degree: 12,
      pairs: 4,
      log2Bound: -70,
    }),
    middle: pieces({
      name: "lnGamma",
      f: withoutZeros,
      // It is ∫ ⌊s + 1⌋ / ((s + 1) (s + 2) (s + x)) ds over s > 0, which is γ at x = 1.
      derivatives: fallingUnder(1),
      interval: [1, 16],
      degree: 14,
      pairs: 6,
      log2Bound: -74,
    }),
    stirling: polynomial({
      name: "Stirling's series",
      f: overRoot(stirlingRest),
      derivatives: stirlingDerivatives,
      interval: [0, 1 / 225],
      degree: 6,
      pairs: 2,
      log2Bound: -67,
    }),
    sinPi: polynomial({
      name: "sinPi",
      f: overRoot(sinPi),
      // The greatest coefficient is π² / 6.
      derivatives: taylorUnder(2),
      interval: [0, 1 / 4],
      degree: 10,
      pairs: 6,
      log2Bound: -73,
    }),
  };
}
