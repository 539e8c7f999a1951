import * as exact from "@binade/exact/internal";
import type { Precision } from "../../../precision.js";
import { ball, table } from "./encode.js";
import { apply, fixed, LN_2, size } from "./fixed.js";
import layoutOf from "./layout.js";
import { byRatio, polynomial } from "./polynomial.js";

const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;
const SMALL_BITS = 4;

/** The tables of the exponentials. */
export default function exp(format: Precision): Record<string, string | number> {
  const layout = layoutOf(format);
  const step = LN_2 / BigInt(STEPS);
  return {
    stepBits: STEP_BITS,
    smallBits: SMALL_BITS,
    step: ball(step, layout),
    powers: table(STEPS, (index) => apply(exact.exp2, fixed(index / STEPS)), layout),
    exp: polynomial({ coefficient: byRatio((n) => [1, n]), reach: size(step) / 2 }, layout),
    expm1: polynomial({ coefficient: byRatio((n) => [1, n + 1]), reach: 1 / (1 << SMALL_BITS) }, layout),
  };
}
