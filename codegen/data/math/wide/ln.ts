import * as exact from "@binade/exact/internal";
import type { Precision } from "../../../precision.js";
import { ball, table } from "./encode.js";
import { apply, div, fixed, LN_2, ONE } from "./fixed.js";
import layoutOf from "./layout.js";
import { byRatio, polynomial } from "./polynomial.js";

const STEP_BITS = 8;
const STEPS = 1 << STEP_BITS;

/** The tables of the logarithms, for a mantissa from 3/4 to 3/2. */
export default function ln(format: Precision): Record<string, string | number> {
  const layout = layoutOf(format);
  const first = Math.round(STEPS / 1.5);
  const last = Math.round(STEPS / 0.75);
  const ln1p = { coefficient: byRatio((n) => [-n, n + 1]), reach: 0.75 / STEPS, accuracy: layout.lnAccuracy };
  return {
    stepBits: STEP_BITS,
    first,
    logarithms: table(last - first + 1, (index) => apply(exact.ln, fixed((first + index) / STEPS)), layout),
    ln1p: polynomial(ln1p, layout),
    ln2: ball(LN_2, layout),
    ln10: ball(apply(exact.ln, fixed(10)), layout),
    log2E: ball(div(ONE, LN_2), layout),
    log10E: ball(div(ONE, apply(exact.ln, fixed(10))), layout),
  };
}
