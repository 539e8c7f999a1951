import * as exact from "@binade/exact/internal";
import type { Precision } from "../../../precision.js";
import { table } from "./encode.js";
import { apply, fixed } from "./fixed.js";
import layoutOf from "./layout.js";
import { byRatio, polynomial } from "./polynomial.js";

const STEP_BITS = 6;
const STEPS = 1 << STEP_BITS;

/** The tables of the arctangent. */
export default function atan(format: Precision): Record<string, string | number> {
  const layout = layoutOf(format);
  const coefficient = byRatio((n) => [1 - 2 * n, 2 * n + 1]);
  return {
    stepBits: STEP_BITS,
    angles: table(STEPS + 1, (index) => apply(exact.atan, fixed(index / STEPS)), layout),
    atan: polynomial({ coefficient, reach: 1 / (4 * STEPS * STEPS) }, layout),
  };
}
