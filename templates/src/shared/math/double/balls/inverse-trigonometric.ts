// Each result is a number of right angles, plus or minus an angle from a table.
import { twoTo, upperHalf } from "@binade/doubles";
import { type Ball, div, point } from "../ball.js";
import { type Estimate, scaled, signed } from "../estimate.js";
import { arcBall } from "../kernels/arc.js";
import { excessExponent } from "../scaling.js";
import { ASIN_TABLE, ATAN_TABLE, HALF_PI } from "../tables.js";

const RIGHT_ANGLE = HALF_PI;

/** Below this, asin x and atan x round to x. */
const TINY = 2 ** -27;

/** An angle that changes neither π / 2 nor π, rounded. */
const NEGLIGIBLE = 2 ** -60;

/** `rights × π / 2 + sign × asin x`, for 0 < `x` < 1. Above 1/2, asin x = π / 2 - 2 asin √((1 - x) / 2). */
export function asinBall(x: number, rights: number, sign: number): Ball {
  let short: number;
  let rest: number;
  if (x > 0.5) {
    const square = (1 - x) / 2;
    const root = Math.sqrt(square);
    short = upperHalf(root);
    // As in `sqrt`, but with no low part: 3u of 2^-26 of the root.
    rest = (square - short * short) / (root + short);
    rights += sign;
    sign *= -2;
  } else {
    short = upperHalf(x);
    rest = x - short;
  }
  return arcBall(ASIN_TABLE(), short, rest, rights, sign);
}

/** The inverse sine. */
export function asin(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? x * RIGHT_ANGLE : NaN;
  if (size < TINY) return x;
  return asinBall(size, 0, x < 0 ? -1 : 1);
}

/** The inverse cosine. */
export function acos(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? (1 - x) * RIGHT_ANGLE : NaN;
  if (size < NEGLIGIBLE) return RIGHT_ANGLE;
  return asinBall(size, 1, x < 0 ? 1 : -1);
}

/** `rights × π / 2 + sign × atan(up / across)`, for sides between 2^-450 and 2^450. */
export function atanBall(up: number, across: number, rights: number, sign: number): Ball {
  const steep = up > across;
  const above = steep ? across : up;
  const below = steep ? up : across;
  // The remainder is 2^-26 of `above`, and is rounded three times on its way to `rest`.
  const reciprocal = 1 / below;
  const short = upperHalf(above * reciprocal);
  const belowHi = upperHalf(below);
  const rest = (above - short * belowHi - short * (below - belowHi)) * reciprocal;
  return arcBall(ATAN_TABLE(), short, rest, steep ? rights + sign : rights, steep ? -sign : sign);
}

/** The inverse tangent. */
export function atan(x: number): Estimate {
  const size = Math.abs(x);
  if (!(size < 2 ** 60)) return Math.sign(x) * RIGHT_ANGLE;
  if (size < TINY) return x;
  return atanBall(size, 1, 0, x < 0 ? -1 : 1);
}

/** atan(up / across), where the quotient is `NEGLIGIBLE` or less. */
function flatAngle(up: number, across: number): Estimate {
  // The angle is within 2^-121 of the quotient, and no quotient is within 2^-107 of a tie, unless it is subnormal.
  const quotient = up / across;
  if (quotient === 0 || quotient > 2 ** -1021) return quotient;
  return scaled(div(point(up * twoTo(600)), point(across * twoTo(-100))), -700);
}

/** The angle of the point (x, `up`), for `up` ≥ 0 and any `x` but NaN. */
function upperAngle(up: number, x: number): Estimate {
  const across = Math.abs(x);
  const sign = x > 0 || 1 / x > 0 ? 1 : -1;
  if (up === 0) return (1 - sign) * RIGHT_ANGLE;
  if (up === Infinity && across === Infinity) return upperAngle(1, sign);

  const slope = up / across;
  if (slope < NEGLIGIBLE) return sign > 0 ? flatAngle(up, across) : 2 * RIGHT_ANGLE;
  if (slope * NEGLIGIBLE > 1) return RIGHT_ANGLE;
  const factor = twoTo(-excessExponent(across));
  return atanBall(up * factor, across * factor, 1 - sign, sign);
}

/** The angle of the point (x, y). */
export function atan2(y: number, x: number): Estimate {
  if (x !== x || y !== y) return NaN;
  return signed(y > 0 || 1 / y > 0 ? 1 : -1, upperAngle(Math.abs(y), x));
}
