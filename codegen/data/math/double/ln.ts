import * as exact from "@binade/exact/internal";
import { taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, mul, sub } from "../../../numerics/real.js";
import { factor, list, overRoot, polynomial, splitAt, tabulate } from "./source.js";

const [ln, ln1p, asinh, atanh] = [exact.ln, exact.ln1p, exact.asinh, exact.atanh].map(lift);

const STEPS = 256;
/** A multiple of this place, times an exponent of 11 bits, is exact. */
export const LN_PLACE = -42;
/** The bound on `|r|` that the kernel relies on. */
export const LN_REACH = 1.5 / 512;

function row(index: number): number[] {
  const centre = 1 + index / STEPS;
  const reciprocal = Math.round(512 / centre) / 512;
  const reach = Math.abs(centre * reciprocal - 1) + reciprocal / STEPS / 2;
  if (reach > LN_REACH) throw new Error(`row ${index} of the table of logarithms leaves a remainder of ${reach}`);
  return [reciprocal, ...splitAt(ln(div(1, reciprocal)), LN_PLACE)];
}

/** The tables of the logarithms. */
export default function tables(): Record<string, unknown> {
  const interval = [-LN_REACH, LN_REACH] as const;
  const derivatives = taylorUnder(1);
  const nearZero = { derivatives, interval: [0, 1 / 256], degree: 7, pairs: 3, log2Bound: -73 } as const;
  return {
    ln2: list(splitAt(ln(2), LN_PLACE)),
    log2E: factor(div(1, ln(2))),
    log10E: factor(div(1, ln(10))),
    reciprocals: tabulate(STEPS, row),
    quick: list(
      fit({
        name: "ln",
        f: (r) => div(sub(ln1p(r), r), mul(r, r)),
        derivatives,
        interval,
        degree: 5,
        // As in `quickLn`, and in `ln` of the array kernel.
        evaluation: evaluatedAs("c0 + x * c1 + x2 * (c2 + x * c3 + x2 * (c4 + x * c5))"),
        log2Bound: -52.85,
      }),
    ),
    precise: polynomial({
      name: "ln1p",
      f: (r) => div(ln1p(r), r),
      derivatives,
      interval,
      degree: 8,
      pairs: 4,
      log2Bound: -85,
    }),
    asinh: polynomial({ name: "asinh", f: overRoot(asinh), ...nearZero }),
    atanh: polynomial({ name: "atanh", f: overRoot(atanh), ...nearZero }),
  };
}
