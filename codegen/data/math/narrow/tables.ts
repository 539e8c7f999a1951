// The tables of the narrow formats' math.
import * as exact from "@binade/exact/internal";
import { helpers } from "../../../helpers.js";
import { lift, toDouble } from "../../../numerics/real.js";
import type { Precision } from "../../../precision.js";
import { inversePiRows } from "./inverse-pi.js";
import { HALF_LN_TAU } from "./polynomials.js";

/** `f(n / steps)` for each n from `first` to `last`, as doubles. */
function sample(name: "exp2" | "log2" | "atan", first: number, last: number, steps: number): number[] {
  return helpers.range(first, last + 1).map((n) => toDouble(lift(exact[name])(n / steps)));
}

/** The entries of each table. */
export default function tables(precision: Precision): Record<string, number | number[]> {
  return {
    powers: sample("exp2", -16, 15, 1 / 16),
    exp2: sample("exp2", 0, 31, 32),
    log2: sample("log2", 96, 192, 128),
    atan: sample("atan", 0, 32, 32),
    inversePi: inversePiRows(precision).flat(),
    halfLnTau: toDouble(HALF_LN_TAU),
  };
}
