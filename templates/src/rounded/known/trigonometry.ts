// What is known of the circular and hyperbolic functions. See landmarks.ts.
import type { Rounding } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import { isInteger, isSpecial } from "../../main/classify.js";
import { PI } from "../../main/constants.js";
import { abs, eq, isInfinite, isSignNegative, isZero, pack, scale } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { HALF, ONE } from "../../shared/limits.js";
import { FORMAT } from "../../shared/parameters.js";
import { beside, INSIDE, OUTSIDE, type Side } from "../direction.js";
import {
  isUnit,
  keepsSpecials,
  type Known,
  nearArgument,
  nearLimit,
  outOfRange,
  staysInRange,
  type Unary,
} from "./landmarks.js";
import * as powers from "./powers.js";

export const cos: Unary = (nearest, rounding, x) => nearLimit(nearest, rounding, x, ONE);

export const atan: Unary = (nearest, rounding, x) => nearArgument(nearest, rounding, x, INSIDE);

export const sin: Unary = (nearest, rounding, x) => atan(nearest, rounding, x) ?? cos(nearest, rounding, x);

export const tan: Unary = (nearest, rounding, x) => nearArgument(nearest, rounding, x, OUTSIDE);

let sideOfPi: Side | undefined;

/** Where the result is ±π/2 or ±π. They lie alike beside their nearest values, which `exact` is asked about once. */
function onAxis(nearest: Float, rounding: Rounding): Known {
  sideOfPi ??= eq(pack(exact.acos(exact.fromNumber(-1), { ...FORMAT, rounding: "trunc" })), PI) ? OUTSIDE : INSIDE;
  return beside(nearest, sideOfPi, rounding);
}

export const asin: Unary = (nearest, rounding, x) =>
  isUnit(x) ? onAxis(nearest, rounding) : tan(nearest, rounding, x);

export const acos: Unary = (nearest, rounding, x) => {
  if (isZero(nearest)) return nearest;
  return isZero(x) || isUnit(x) ? onAxis(nearest, rounding) : undefined;
};

export function atan2(nearest: Float, rounding: Rounding, y: Float, x: Float): Known {
  if (!isZero(nearest)) return isZero(y) || isZero(x) ? onAxis(nearest, rounding) : undefined;
  return isZero(y) || isInfinite(x) ? nearest : outOfRange(nearest, rounding);
}

/** Whether `x` is a multiple of `2 ** -places`. */
function isMultiple(x: Float, places: number): boolean {
  return isInteger(x) || isInteger(scale(x, places));
}

export const sinPi: Unary = (nearest, rounding, x) => (isMultiple(x, 1) ? nearest : cos(nearest, rounding, x));

export const cosPi = sinPi;

export const tanPi: Unary = (nearest, _rounding, x) => (isMultiple(x, 2) ? nearest : undefined);

export const asinPi: Unary = (nearest, rounding, x) => (isUnit(x) ? nearest : keepsSpecials(nearest, rounding, x));

/** Where the angle of a point off the axes is nearly a right one. */
function nearRightAngle(nearest: Float, rounding: Rounding, x: Float): Known {
  return eq(abs(nearest), HALF) ? beside(nearest, isSignNegative(x) ? OUTSIDE : INSIDE, rounding) : undefined;
}

export const acosPi: Unary = (nearest, rounding, x) =>
  isZero(x) || isUnit(x) ? nearest : nearRightAngle(nearest, rounding, x);

export function atan2Pi(nearest: Float, rounding: Rounding, y: Float, x: Float): Known {
  if (isSpecial(y) || isSpecial(x) || eq(abs(y), abs(x))) return nearest;
  return nearRightAngle(nearest, rounding, x) ?? nearLimit(nearest, rounding, x, ONE) ?? outOfRange(nearest, rounding);
}

export const atanPi: Unary = (nearest, rounding, x) => atan2Pi(nearest, rounding, x, ONE);

export const sinh: Unary = (nearest, rounding, x) => tan(nearest, rounding, x) ?? outOfRange(nearest, rounding);

export const cosh: Unary = (nearest, rounding, x) => powers.exp(nearest, rounding, abs(x));

export const tanh = sin;

export const asinh = atan;

export const acosh = staysInRange;

export const atanh: Unary = (nearest, rounding, x) => staysInRange(nearest, rounding, x) ?? tan(nearest, rounding, x);

export const toDegrees = keepsSpecials;

export const toRadians = keepsSpecials;
