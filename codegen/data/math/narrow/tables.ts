// The tables of the narrow formats' math.
import * as exact from "@binade/exact/internal";
import { helpers } from "../../../helpers.js";
import { div, lift, type Real, sub, toDouble } from "../../../numerics/real.js";
import type { Precision } from "../../../precision.js";
import { inversePiRows } from "./inverse-pi.js";
import { HALF_LN_TAU } from "./polynomials.js";

/** `n / steps` for each n from `first` to `last`. */
function grid(first: number, last: number, steps: number): Real[] {
  return helpers.range(first, last + 1).map((n) => div(n, steps));
}

function tabulate(name: "exp2" | "log2" | "cbrt" | "atan", points: Real[]): number[] {
  return points.map(lift(exact[name])).map(toDouble);
}

/** The entries of each table. */
export default function tables(precision: Precision): Record<string, number | number[]> {
  const fiveBitsToThirtyTwo = [16, 8, 4, 2].flatMap((steps) => grid(16, 31, steps)).concat(grid(16, 32, 1));
  return {
    exp2: tabulate("exp2", grid(0, 31, 32)),
    log2: tabulate("log2", [...grid(96, 127, 128), ...grid(64, 95, 64)]),
    cbrt: tabulate("cbrt", grid(64, 127, 64)),
    cbrtCoarse: tabulate("exp2", grid(-10, 8, 3 / 16)),
    cbrtFine: tabulate("exp2", grid(0, 15, 3)),
    atan: tabulate(
      "atan",
      fiveBitsToThirtyTwo.map((point) => sub(point, 1)),
    ),
    inversePi: inversePiRows(precision).flat(),
    halfLnTau: toDouble(HALF_LN_TAU),
  };
}
