import type { FloatLike } from "@binade/constraints";
import * as exact from "@binade/exact/internal/complex";
import { atan2, hypot } from "../main/math.js";
import { isNaN, sumOfSquares } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { INFINITY } from "../shared/limits.js";
import { bySearch } from "./by-exact.js";
import { isInfinite } from "./classify.js";
import * as fast from "./fast.js";
import { toPart } from "./part.js";
import { checked, type Complex } from "./value.js";

/**
 * `r * exp(angle * i)`, for an angle in radians. The operands are converted as those of `complex` are.
 * @example fromPolar(2, 0); // 2+0i
 */
export function fromPolar(r: FloatLike, angle: FloatLike): Complex {
  const polar = { re: toPart("fromPolar", r), im: toPart("fromPolar", angle) };
  return fast.fromPolar(polar) ?? bySearch("fromPolar", exact.fromPolar, polar);
}

/**
 * The distance of `z` from zero.
 * @example abs(complex(3, 4)); // 5
 */
export function abs(z: Complex): Float {
  const { re, im } = checked("abs", z);
  return hypot(re, im);
}

/**
 * The square of {@link abs}, rounded once.
 * @example squaredAbs(complex(3, 4)); // 25
 */
export function squaredAbs(z: Complex): Float {
  const { re, im } = checked("squaredAbs", z);
  const sum = sumOfSquares(re, im);
  return isNaN(sum) && isInfinite(z) ? INFINITY : sum;
}

/**
 * The angle of `z` in radians, from -π to π. On the negative real axis it has the sign of the zero.
 * @example arg(complex(-1, -0)); // about -3.14
 */
export function arg(z: Complex): Float {
  const { re, im } = checked("arg", z);
  return atan2(im, re);
}
