import * as exact from "@binade/exact/internal";
import { fallingUnder, taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, type Real, sub, toDouble } from "../../../numerics/real.js";
import { list, table, tabulate } from "./source.js";

const cbrt = lift(exact.cbrt);

/** The bound on |1 - guess³ / x| that the stage relies on. */
export const CBRT_REACH = 1.01 * 2 ** -8;

/** The cube root of the middle of one of 128 rows of a binade, in units of 2^-16. */
function guess(row: number): number[] {
  const [low, middle, high] = [0, 0.5, 1].map((part) => (1 << (row >> 7)) * (1 + ((row & 127) + part) / 128));
  const units = Math.round(toDouble(cbrt(middle)) * 2 ** 16);
  const cube = units * units * units * 2 ** -48;
  if (Math.max(cube / low - 1, 1 - cube / high) > CBRT_REACH) throw new Error(`cube root ${row} is too poor a guess`);
  return [units];
}

/** The tables of the cube root. The schemes are those of roots.ts. */
export default function tables(): Record<string, unknown> {
  const correction = (h: Real): Real => div(sub(div(1, cbrt(sub(1, h))), 1), h);
  return {
    guesses: tabulate(3 * 128, guess),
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
