import * as exact from "@binade/exact/internal";
import { div, lift, mul, type Real, sqrt, WORKING } from "../../../numerics/real.js";
import { factor, overRoot, pieces, polynomial } from "./source.js";

const [erf, erfc, exp] = [exact.erf, exact.erfc, exact.exp].map(lift);

/** The polynomials of the error function. */
export default function tables(): Record<string, unknown> {
  const scaled = (x: Real): Real => mul(erfc(x), exp(mul(x, x)));
  return {
    slope: factor(div(2, sqrt(exact.pi(WORKING)))),
    erf: polynomial({ name: "erf", f: overRoot(erf), interval: [0, 1 / 4], degree: 11, pairs: 6, log2Bound: -73 }),
    erfc: pieces({ name: "erfc", f: scaled, interval: [1 / 2, 28], degree: 14, pairs: 5, log2Bound: -70 }),
  };
}
