import * as exact from "@binade/exact/internal";
import { fit } from "../../../numerics/polynomial.js";
import { add, div, lift, mul, type Real, sub } from "../../../numerics/real.js";
import { list } from "./source.js";

const cbrt = lift(exact.cbrt);

/** The polynomials of the cube root. */
export default function tables(): Record<string, unknown> {
  const fromFourthRoot = (s: Real): Real => mul(s, cbrt(s));
  const correction = (h: Real): Real => div(sub(cbrt(add(1, h)), 1), h);
  return {
    guess: list(fit({ name: "cbrt's guess", f: fromFourthRoot, interval: [1, 1.682], degree: 5, log2Bound: -20 })),
    correction: list(fit({ name: "cbrt", f: correction, interval: [-3e-5, 3e-5], degree: 3, log2Bound: -55 })),
  };
}
