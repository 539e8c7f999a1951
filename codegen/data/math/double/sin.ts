import * as exact from "@binade/exact/internal";
import { taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, mul, split, sqrt, sub, toDouble, WORKING } from "../../../numerics/real.js";
import { abbreviatedFactor, ball, factor, list, oddTail, splitAt, table, tabulate } from "./source.js";
import { stepsPerRadian } from "./steps-per-radian.js";

const [sin, cos, tan] = [exact.sin, exact.cos, exact.tan].map(lift);

const QUARTER_TURN = 256;

/** The tables of the sine and cosine, and of the units of angle. */
export default function tables(): Record<string, unknown> {
  const pi = exact.pi(WORKING);
  const step = div(pi, 2 * QUARTER_TURN);
  const reach = toDouble(step) * 0.501;
  const shape = {
    derivatives: taylorUnder(1),
    interval: [0, reach * reach],
    degree: 2,
    // As in `sinBall` and `tanBall`.
    evaluation: evaluatedAs("c0 + x * (c1 + x * c2)"),
  } as const;
  const sines = Array.from({ length: QUARTER_TURN + 1 }, (_, index) => sin(mul(step, index)));
  return {
    step: ball(step),
    stepParts: list([toDouble(div(1, step)), ...splitAt(step, -42)]),
    stepWords: table([[0, 0, 0], stepsPerRadian()]),
    sines: tabulate(sines.length, (index) => split(sines[index], [26, 53])),
    abbreviatedSines: tabulate(sines.length, (index) => abbreviatedFactor(sines[index])),
    sin: list(fit({ name: "sin", f: oddTail(sin), ...shape, log2Bound: -55 })),
    cos: list(fit({ name: "cos", f: (z) => div(sub(cos(sqrt(z)), 1), z), ...shape, log2Bound: -54.4 })),
    tan: list(fit({ name: "tan", f: oddTail(tan), ...shape, log2Bound: -54 })),
    pi: factor(pi),
    inversePi: factor(div(1, pi)),
    degree: factor(div(pi, 180)),
    radian: factor(div(180, pi)),
  };
}
