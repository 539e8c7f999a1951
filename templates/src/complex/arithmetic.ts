import * as exact from "@binade/exact/internal/complex";
import { checked as checkedFloat } from "../main/conversion/checked.js";
import * as real from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { INFINITY, NEG_ZERO, ZERO } from "../shared/limits.js";
import { byExact } from "./by-exact.js";
import { isInfinite } from "./classify.js";
import * as fast from "./fast.js";
import * as value from "./value.js";
import type { Complex } from "./value.js";

// V8 folds private constants into optimised code, but not imports.
const checked = value.checked;

/**
 * `z + w`.
 * @example add(ONE, I); // 1+1i
 */
export function add(z: Complex, w: Complex): Complex {
  checked("add", z);
  checked("add", w);
  return { re: real.add(z.re, w.re), im: real.add(z.im, w.im) };
}

/**
 * `z - w`.
 * @example sub(ONE, I); // 1-1i
 */
export function sub(z: Complex, w: Complex): Complex {
  checked("sub", z);
  checked("sub", w);
  return { re: real.sub(z.re, w.re), im: real.sub(z.im, w.im) };
}

/**
 * `z * w`. An infinite number times one other than zero is infinite.
 * @example mul(I, I); // -1+0i
 */
export function mul(z: Complex, w: Complex): Complex {
  return fast.mul(checked("mul", z), checked("mul", w)) ?? byExact("mul", exact.mul, z, w);
}

/**
 * `z * z`.
 * @example square(complex(2, 1)); // 3+4i
 */
export function square(z: Complex): Complex {
  return fast.mul(checked("square", z), z) ?? byExact("square", exact.mul, z, z);
}

/**
 * `z * w + addend`, with one rounding in each part.
 * @example mulAdd(I, I, I); // -1+1i
 */
export function mulAdd(z: Complex, w: Complex, addend: Complex): Complex {
  const quick = fast.mulAdd(checked("mulAdd", z), checked("mulAdd", w), checked("mulAdd", addend));
  return quick ?? byExact("mulAdd", exact.mulAdd, z, w, addend);
}

/**
 * `z / w`. A number other than zero over zero is infinite, and a finite one over an infinite one is zero.
 * @example div(complex(3, 4), complex(2, 1)); // 2+1i
 */
export function div(z: Complex, w: Complex): Complex {
  return fast.div(checked("div", z), checked("div", w)) ?? byExact("div", exact.div, z, w);
}

/**
 * `1 / z`.
 * @example recip(complex(1, 1)); // 0.5-0.5i
 */
export function recip(z: Complex): Complex {
  return fast.recip(checked("recip", z)) ?? byExact("recip", exact.recip, z);
}

/**
 * Each part of `z` times the real number `x`.
 * @example scale(I, abs(complex(3, 4))); // 0+5i
 */
export function scale(z: Complex, x: Float): Complex {
  const { re, im } = checked("scale", z);
  return { re: real.mul(re, checkedFloat("scale", x)), im: real.mul(im, x) };
}

/**
 * `-z`. A zero part changes its sign too.
 * @example neg(ONE); // -1-0i
 */
export function neg(z: Complex): Complex {
  const { re, im } = checked("neg", z);
  return { re: real.neg(re), im: real.neg(im) };
}

/**
 * The conjugate: `z` with the other sign of its imaginary part.
 * @example conj(I); // 0-1i
 */
export function conj(z: Complex): Complex {
  const { re, im } = checked("conj", z);
  return { re: real.copy(re), im: real.neg(im) };
}

/**
 * `z`, but every infinite number becomes +∞, with a zero that has the sign of the imaginary part.
 * @example proj(complex(1, -Infinity)); // Infinity-0i
 */
export function proj(z: Complex): Complex {
  const { re, im } = checked("proj", z);
  if (isInfinite(z)) return { re: INFINITY, im: real.isSignNegative(im) ? NEG_ZERO : ZERO };
  return { re: real.copy(re), im: real.copy(im) };
}
