import * as exact from "@binade/exact/internal";
import { fallingUnder, taylorUnder } from "../../../numerics/derivatives.js";
import { div, lift, mul, type Real, sqrt, WORKING } from "../../../numerics/real.js";
import { factor, overRoot, pieces, polynomial } from "./source.js";

const [erf, erfc, exp] = [exact.erf, exact.erfc, exact.exp].map(lift);

/** The polynomials of the error function. */
export default function tables(): Record<string, unknown> {
  const scaled = (x: Real): Real => mul(erfc(x), exp(mul(x, x)));
  return {
    slope: factor(div(2, sqrt(exact.pi(WORKING)))),
    erf: polynomial({
      name: "erf",
      f: overRoot(erf),
      derivatives: taylorUnder(2),
      interval: [0, 1 / 4],
      degree: 11,
      pairs: 6,
      log2Bound: -73,
    }),
    erfc: pieces({
      name: "erfc",
      f: scaled,
      // It is analytic and at most 1 in the right half-plane, so Cauchy's estimate serves.
      derivatives: fallingUnder(1),
      interval: [1 / 2, 28],
      degree: 14,
      pairs: 5,
      log2Bound: -70,
    }),
  };
}
