import type { Precision } from "../precision.js";
import limbs from "./limbs.js";

/** A column of a complex product holds twice as many terms as one of a real product. */
const DIGIT_BITS = 28;

/** The bits beyond the precision, of which the errors take 10. The rest make it rare that a rounding is in doubt. */
const GUARD_BITS = 27;

/** How the kernels of the complex product and quotient cut up a part: `limbs`, with other digits. */
export default function complexDigits(precision: Precision): Record<string, number> {
  const layout = limbs(precision);
  const digits = Math.ceil((precision.precision + GUARD_BITS) / DIGIT_BITS);
  const width = digits * DIGIT_BITS;
  return {
    ...layout,
    digits,
    topDigit: digits - 1,
    digitBits: DIGIT_BITS,
    width,
    /** The place of the last digit among the limbs of a significand that has a guard limb. */
    lastPlace: 64 * layout.limbs + layout.topFractionBits - (width - 1),
  };
}
