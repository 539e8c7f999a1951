import * as exact from "@binade/exact/internal";
import { fallingUnder, reachOf, stirlingDerivatives, taylorUnder } from "../../../numerics/derivatives.js";
import type { Evaluation } from "../../../numerics/evaluation.js";
import { fitInParts } from "../../../numerics/polynomial.js";
import type { Approximation } from "../../../numerics/proof.js";
import { add, div, lift, mul, type Real, sub, WORKING } from "../../../numerics/real.js";
import { ball, overRoot, pieces, polynomial, tabulateLong, USABLE } from "./source.js";

const [gamma, ln, sin] = [exact.gamma, exact.ln, exact.sin].map(lift);
const lnGamma = lift((x, format) => exact.lnGamma(x, format)[0]);

const STEPS = 32;
const REACH = 0.501 / STEPS;

/**
 * As in `gammaOfOnePlus`. What is rounded of the first two terms is 2^-25 of them, five times at most. The square term
 * meets five roundings, a term of odd power one more than the last, and one of even power up to two more.
 */
const evaluation: Evaluation = (coefficients, t) => {
  const share = (power: number): number => (power < 2 ? 2 ** -75 : (2 + 1.5 * power) * 2 ** -53);
  return coefficients.reduce((total, c, power) => total + Math.abs(c) * reachOf(t) ** power * share(power), 0);
};

/** A polynomial for Γ about 1 + `step / STEPS`, with its first two coefficients in two parts each. */
function row(step: number): number[] {
  const centre = 1 + step / STEPS;
  const approximation: Approximation = {
    name: `gamma near ${centre}`,
    f: (t) => gamma(add(centre, t)),
    // Coefficient n about s is ∫ u^(s - 1) e^-u (ln u)ⁿ / n! du: at most 1 up to u = 1, and Γ(s + 1) < 3 from there on.
    derivatives: () => 4,
    interval: [step === 0 ? 0 : -REACH, REACH],
    degree: 9,
    evaluation,
    scale: (least) => USABLE * least,
    log2Bound: -62,
  };
  const value = [53, 53];
  const slope = [26, 53];
  return fitInParts(approximation, [value, slope]).flat();
}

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
    rows: tabulateLong(STEPS + 1, row),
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
