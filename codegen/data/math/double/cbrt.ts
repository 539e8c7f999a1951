import * as exact from "@binade/exact/internal";
import { fallingUnder, taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, type Real, sub, toDouble } from "../../../numerics/real.js";
import { list, table } from "./source.js";

const cbrt = lift(exact.cbrt);

/** The tables of the cube root. The schemes are those of roots.ts. */
export default function tables(): Record<string, unknown> {
  const correction = (h: Real): Real => div(sub(div(1, cbrt(sub(1, h))), 1), h);
  return {
    ofPowers: table([[1, 2, 4].map((power) => toDouble(cbrt(power)))]),
    guess: list(
      fit({
        name: "cbrt's guess",
        f: cbrt,
        derivatives: fallingUnder(2),
        interval: [1, 2],
        degree: 6,
        evaluation: evaluatedAs("c0 + x * c1 + x2 * (c2 + x * c3) + x4 * (c4 + x * c5 + x2 * c6)"),
        log2Bound: -21,
      }),
    ),
    correction: list(
      fit({
        name: "cbrt",
        f: correction,
        derivatives: taylorUnder(1),
        interval: [-3e-5, 3e-5],
        degree: 3,
        evaluation: evaluatedAs("c0 + x * (c1 + x * (c2 + x * c3))"),
        log2Bound: -54.25,
      }),
    ),
  };
}
