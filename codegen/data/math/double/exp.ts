import * as exact from "@binade/exact/internal";
import { taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, mul, sub, toBits, toDouble } from "../../../numerics/real.js";
import { ball, factor, list, overRoot, polynomial, splitAt, tabulate } from "./source.js";

const [exp2, expm1, ln, sinh, tanh] = [exact.exp2, exact.expm1, exact.ln, exact.sinh, exact.tanh].map(lift);

const STEPS = 256;

/** The tables of the exponential and hyperbolic functions. */
export default function tables(): Record<string, unknown> {
  const step = div(ln(2), STEPS);
  const reach = toDouble(step) * 0.501;
  const derivatives = taylorUnder(1);
  return {
    ln2: ball(ln(2)),
    ln2Factor: factor(ln(2)),
    ln10: ball(ln(10)),
    ln10Factor: factor(ln(10)),
    step: list([toDouble(div(1, step)), ...splitAt(step, -42)]),
    powers: tabulate(STEPS, (index) => {
      const power = exp2(index / STEPS);
      const short = toBits(power, 26);
      return [short, toDouble(ln(div(power, short)))];
    }),
    exp: list(
      fit({
        name: "exp",
        f: (r) => div(sub(expm1(r), r), mul(r, r)),
        derivatives,
        interval: [-reach, reach],
        degree: 4,
        // As in `expBall`.
        evaluation: evaluatedAs("c0 + x * c1 + x2 * (c2 + x * c3 + x2 * c4)"),
        log2Bound: -52.95,
      }),
    ),
    expm1: polynomial({
      name: "expm1",
      f: (x) => div(expm1(x), x),
      derivatives,
      interval: [-1 / 4, 1 / 4],
      degree: 12,
      pairs: 6,
      log2Bound: -73,
    }),
    sinh: polynomial({
      name: "sinh",
      f: overRoot(sinh),
      derivatives,
      interval: [0, 1 / 16],
      degree: 6,
      pairs: 3,
      log2Bound: -73,
    }),
    tanh: polynomial({
      name: "tanh",
      f: overRoot(tanh),
      derivatives,
      interval: [0, 1 / 64],
      degree: 8,
      pairs: 4,
      log2Bound: -73,
    }),
  };
}
