// Trigonometry with angles in half turns, from the sin and atan kernels, whose balls are the bounds. An angle is reduced
// exactly. By Niven's theorem, an argument and its result are both binary numbers only at multiples of an eighth of a turn.
import { compareMagnitudes, sub } from "../core/arithmetic.js";
import { roundToPlace } from "../core/round.js";
import {
  abs,
  atInfinity,
  infinity,
  isFinite,
  isInfinite,
  isNaN,
  isZero,
  NAN,
  ONE,
  signedSignificand,
  type Unpacked,
  withSign,
  zero,
} from "../core/unpacked.js";
import { bottomExponent, compareWithOne, isUnit } from "./arguments.js";
import { type Ball, ballOf, negatedIf, over, times } from "./ball.js";
import { angleBall, otherSide } from "./kernels/atan.js";
import { piBall } from "./kernels/pi.js";
import { cosBall, type Reduced, sinBall } from "./kernels/sin.js";
import { beside, type Locate, refine, roundExact, type Target } from "./refine.js";

const HALF: Unpacked = { negative: false, significand: 1n, exponent: -1 };

/** A finite x as `quadrant / 2 + rest`, less whole turns, where |rest| ≤ 1/4. */
function split(x: Unpacked): { quadrant: number; rest: Unpacked } {
  const nearest = roundToPlace(x, -1, "nearestEven");
  const halves = nearest.exponent > 0 ? 0n : signedSignificand(nearest) << BigInt(nearest.exponent + 1);
  return { quadrant: Number(halves & 3n), rest: sub(x, nearest) };
}

function inRadians(quadrant: number, rest: Unpacked, bits: number): Reduced {
  return { quadrant, rest: times(piBall(bits), ballOf(rest), bits) };
}

/** sin π(quadrant / 2 + rest), where that is not zero. */
function sine(quadrant: number, rest: Unpacked, format: Target): Unpacked {
  if (isZero(rest)) return roundExact(withSign(ONE, (quadrant & 2) !== 0), format);
  return refine(format, (bits) => sinBall(inRadians(quadrant, rest, bits), bits), beside(ONE, -1));
}

/** `sin(π x)`. A zero has the sign of `x`. */
export function sinPi(x: Unpacked, format: Target): Unpacked {
  if (!isFinite(x)) return NAN;
  const { quadrant, rest } = split(x);
  return isZero(rest) && quadrant % 2 === 0 ? zero(x.negative) : sine(quadrant, rest, format);
}

/** `cos(π x)`. A zero is +0. */
export function cosPi(x: Unpacked, format: Target): Unpacked {
  if (!isFinite(x)) return NAN;
  const { quadrant, rest } = split(x);
  return isZero(rest) && quadrant % 2 === 1 ? zero(false) : sine(quadrant + 1, rest, format);
}

/** `tan(π x)`. Zeros and infinities have the signs of `sinPi(x) / cosPi(x)`. */
export function tanPi(x: Unpacked, format: Target): Unpacked {
  if (!isFinite(x)) return NAN;
  const { quadrant, rest } = split(x);
  if (isZero(rest)) return quadrant % 2 === 1 ? infinity(quadrant === 3) : zero(x.negative !== (quadrant === 2));
  if (bottomExponent(rest) === -2) return roundExact(withSign(ONE, rest.negative !== (quadrant % 2 === 1)), format);
  return refine(format, (bits) => {
    const angle = inRadians(quadrant, rest, bits);
    return over(sinBall(angle, bits), cosBall(angle, bits), bits);
  });
}

/** The angle of the point (x, y) in half turns, for y ≥ 0. */
function halfTurns(y: Ball, x: Ball, bits: number): Ball {
  return over(angleBall(y, x, bits), piBall(bits), bits);
}

/** `±count / 4`. */
function quarters(negative: boolean, count: bigint, format: Target): Unpacked {
  return roundExact({ negative, significand: count, exponent: -2 }, format);
}

/** Locates the angle of a point that is on neither axis, from the sign of its x. */
function offTheAxes(x: Unpacked): Locate {
  const fromRightAngle = beside(HALF, x.negative ? 1 : -1);
  return (breakpoint) => (isUnit(breakpoint) ? -1 : fromRightAngle(breakpoint));
}

/** `asin(x) / π`. */
export function asinPi(x: Unpacked, format: Target): Unpacked {
  if (isZero(x)) return x;
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (isUnit(x)) return quarters(x.negative, 2n, format);
  const height = ballOf(abs(x));
  return refine(format, (bits) => negatedIf(x.negative, halfTurns(height, otherSide(height, bits), bits)));
}

/** `acos(x) / π`. */
export function acosPi(x: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || compareWithOne(x) > 0) return NAN;
  if (isZero(x)) return quarters(false, 2n, format);
  if (isUnit(x)) return x.negative ? quarters(false, 4n, format) : zero(false);
  const width = ballOf(x);
  return refine(format, (bits) => halfTurns(otherSide(width, bits), width, bits), offTheAxes(x));
}

/** `atan(x) / π`. */
export function atanPi(x: Unpacked, format: Target): Unpacked {
  return atan2Pi(x, ONE, format);
}

/** `atan2(y, x) / π`. */
export function atan2Pi(y: Unpacked, x: Unpacked, format: Target): Unpacked {
  if (isNaN(x) || isNaN(y)) return NAN;
  if (isInfinite(x) || isInfinite(y)) return atan2Pi(atInfinity(y), atInfinity(x), format);
  if (isZero(y)) return x.negative ? quarters(y.negative, 4n, format) : y;
  if (isZero(x)) return quarters(y.negative, 2n, format);
  if (compareMagnitudes(x, y) === 0) return quarters(y.negative, x.negative ? 3n : 1n, format);
  return refine(format, (bits) => negatedIf(y.negative, halfTurns(ballOf(abs(y)), ballOf(x), bits)), offTheAxes(x));
}
