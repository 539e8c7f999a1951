// Each result is a number of right angles, plus or minus an angle of up to about π / 4.
import { upperHalf } from "../../backend/native/error-free.js";
import * as fallback from "../fallback.js";
import { type Ball, ball, div, point } from "./ball.js";
import { asinBall, atanBall } from "./kernels/arc.js";
import { round, roundScaled } from "./rounding.js";
import { excessExponent, twoTo } from "./scaling.js";
import { HALF_PI } from "./tables.js";

const [RIGHT_HI, RIGHT_LO] = HALF_PI;

/** Below this, asin x and atan x round to x. */
const TINY = 2 ** -27;

/** An angle that changes neither π / 2 nor π, rounded. */
const NEGLIGIBLE = 2 ** -60;

/** Above this, the kernel gets the complement of asin x. */
const STEEP = 0.7;

/** `rights × π / 2 + sign × angle`, for up to two right angles. */
function turn(rights: number, sign: number, angle: Ball): Ball {
  const start = rights * RIGHT_HI;
  const step = sign * angle.hi;
  const hi = start + step;
  return ball(hi, start - hi + step + (rights * RIGHT_LO + sign * angle.lo), angle.error + rights * 2 ** -102);
}

/** The lesser of asin x and acos x, or nearly so, for 0 < `x` < 1. */
function lesserArc(x: number): Ball {
  // 1 - x² is whole - b², where near 1 we take b = 1 - x, so that nothing cancels.
  const steep = x > STEEP;
  const b = steep ? 1 - x : x;
  const whole = steep ? 2 * b : 1;
  const root = Math.sqrt(whole - b * b);

  // The residual is 2^-25 of the square, with errors of 5u of that, and Newton's step adds 3u: 2^-76 of the root.
  const rootHi = upperHalf(root);
  const bHi = upperHalf(b);
  const rootLo = (whole - rootHi * rootHi - bHi * bHi - (b - bHi) * (b + bHi)) / (root + rootHi);
  const xHi = upperHalf(x);
  const xLo = x - xHi;
  return asinBall(steep ? rootHi : xHi, steep ? rootLo : xLo, steep ? xHi : rootHi, steep ? xLo : rootLo);
}

/** The inverse sine. */
export function asin(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (!(size < 1)) return size === 1 ? x * RIGHT_HI : NaN;
  const rights = size > STEEP ? 1 : 0;
  return Math.sign(x) * (round(turn(rights, 1 - 2 * rights, lesserArc(size))) ?? fallback.asin(size));
}

/** The inverse cosine. */
export function acos(x: number): number {
  const size = Math.abs(x);
  if (size < NEGLIGIBLE) return RIGHT_HI;
  if (!(size < 1)) return size === 1 ? (1 - x) * RIGHT_HI : NaN;
  const sign = Math.sign(x);
  const steep = size > STEEP;
  return round(turn(steep ? 1 - sign : 1, steep ? sign : -sign, lesserArc(size))) ?? fallback.acos(x);
}

/** The inverse tangent. */
export function atan(x: number): number {
  const size = Math.abs(x);
  if (size < TINY) return x;
  if (!(size * NEGLIGIBLE < 1)) return Math.sign(x) * RIGHT_HI;
  return Math.sign(x) * (round(angleOf(size, 1, 1)) ?? fallback.atan(size));
}

/** The angle of the point (`side` × `across`, `up`), where `side` is ±1. */
function angleOf(up: number, across: number, side: number): Ball {
  const steep = up > across;
  return turn(steep ? 1 : 1 - side, steep ? -side : side, atanBall(steep ? across : up, steep ? up : across));
}

/** atan(up / across), where the quotient is `NEGLIGIBLE` or less. */
function flatAngle(up: number, across: number): number | undefined {
  // The angle is within 2^-121 of the quotient, and no quotient is within 2^-107 of a tie, unless it is subnormal.
  const quotient = up / across;
  if (quotient === 0 || quotient > 2 ** -1021) return quotient;
  return roundScaled(div(point(up * twoTo(600)), point(across * twoTo(-100))), -700);
}

/** The angle of the point (x, `up`), for `up` ≥ 0. */
function upperAngle(up: number, x: number): number | undefined {
  const across = Math.abs(x);
  const side = x > 0 || 1 / x > 0 ? 1 : -1;
  if (up === 0) return (1 - side) * RIGHT_HI;
  if (up === Infinity && across === Infinity) return round(angleOf(1, 1, side));

  const slope = up / across;
  if (slope < NEGLIGIBLE) return side > 0 ? flatAngle(up, across) : 2 * RIGHT_HI;
  if (slope * NEGLIGIBLE > 1) return RIGHT_HI;
  const factor = twoTo(-excessExponent(across));
  return round(angleOf(up * factor, across * factor, side));
}

/** The angle of the point (x, y). */
export function atan2(y: number, x: number): number {
  if (x !== x || y !== y) return NaN;
  const up = Math.abs(y);
  return (y > 0 || 1 / y > 0 ? 1 : -1) * (upperAngle(up, x) ?? fallback.atan2(up, x));
}
