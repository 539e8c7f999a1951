import * as exact from "@binade/exact/internal";
import type { Precision } from "../../../precision.js";
import { ball, limbsOf, pointer, table } from "./encode.js";
import { apply, mul, PI, size } from "./fixed.js";
import layoutOf, { type Layout } from "./layout.js";
import { byRatio, polynomial } from "./polynomial.js";

/** A right angle has 2 to this power steps. */
const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;

/** The steps in a radian, as limbs: `limbCount + 2` before the point, and enough after it to reduce any value. */
function stepsPerRadian({ maxExponent }: Precision, layout: Layout): string {
  const { limbBits, limbCount } = layout;
  const fractionLimbs = Math.ceil(maxExponent / limbBits) + 2 * limbCount + 2;
  const bits = limbBits * fractionLimbs;
  const pi = exact.pi(exact.unboundedFormat(bits + 64));
  const digits = (BigInt(2 * STEPS) << BigInt(bits - pi.exponent)) / pi.significand;
  return pointer("usize", limbsOf(digits, limbCount + 2 + fractionLimbs, layout));
}

/** The tables of the sine and the cosine. */
export default function circular(format: Precision): Record<string, string | number> {
  const layout = layoutOf(format);
  const step = PI / BigInt(2 * STEPS);
  const reach = size(mul(step, step)) / 4;
  return {
    stepBits: STEP_BITS,
    step: ball(step, layout),
    stepsPerRadian: stepsPerRadian(format, layout),
    sines: table(STEPS + 1, (index) => apply(exact.sin, step * BigInt(index)), layout),
    sin: polynomial({ coefficient: byRatio((n) => [-1, 2 * n * (2 * n + 1)]), reach }, layout),
    cos: polynomial({ coefficient: byRatio((n) => [-1, 2 * n * (2 * n - 1)]), reach }, layout),
  };
}
