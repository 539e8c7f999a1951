import * as real from "../shared/backend/index.js";
import { checked, type Complex } from "./value.js";

/**
 * Whether both parts are equal. The two zeros are, and NaN equals nothing.
 * @example eq(ONE, conj(ONE)); // true
 */
export function eq(z: Complex, w: Complex): boolean {
  checked("eq", z);
  checked("eq", w);
  return real.eq(z.re, w.re) && real.eq(z.im, w.im);
}

/**
 * The opposite of {@link eq}.
 * @example ne(ONE, I); // true
 */
export function ne(z: Complex, w: Complex): boolean {
  return !eq(checked("ne", z), checked("ne", w));
}

/**
 * Whether both parts are zero.
 * @example isZero(neg(ZERO)); // true
 */
export function isZero(z: Complex): boolean {
  const { re, im } = checked("isZero", z);
  return real.isZero(re) && real.isZero(im);
}

/**
 * Whether both parts are finite.
 * @example isFinite(ln(ZERO)); // false
 */
export function isFinite(z: Complex): boolean {
  const { re, im } = checked("isFinite", z);
  return real.isFinite(re) && real.isFinite(im);
}

/**
 * Whether a part is infinite, even if the other is NaN.
 * @example isInfinite(div(ONE, ZERO)); // true
 */
export function isInfinite(z: Complex): boolean {
  const { re, im } = checked("isInfinite", z);
  return real.isInfinite(re) || real.isInfinite(im);
}

/**
 * Whether a part is NaN, and neither is infinite.
 * @example isNaN(div(ZERO, ZERO)); // true
 */
export function isNaN(z: Complex): boolean {
  return !isFinite(checked("isNaN", z)) && !isInfinite(z);
}
