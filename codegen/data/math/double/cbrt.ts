import * as exact from "@binade/exact/internal";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, type Real, sub, toDouble } from "../../../numerics/real.js";
import { list, table } from "./source.js";

const cbrt = lift(exact.cbrt);

/** The tables of the cube root. */
export default function tables(): Record<string, unknown> {
  const correction = (h: Real): Real => div(sub(div(1, cbrt(sub(1, h))), 1), h);
  return {
    ofPowers: table([[1, 2, 4].map((power) => toDouble(cbrt(power)))]),
    guess: list(fit({ name: "cbrt's guess", f: cbrt, interval: [1, 2], degree: 6, log2Bound: -21 })),
    correction: list(fit({ name: "cbrt", f: correction, interval: [-3e-5, 3e-5], degree: 3, log2Bound: -55 })),
  };
}
