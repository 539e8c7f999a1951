// What is known of exponentials, powers, roots and logarithms. See landmarks.ts.
import type { Rounding } from "@binade/constraints";
import { isSpecial } from "../../main/classify.js";
import { max } from "../../main/sign.js";
import { abs, eq, isInfinite, isSignNegative, lt } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { NEG_ONE, ONE, TWO } from "../../shared/limits.js";
import { add, div, mul, sqrt, sub, sumOfSquares } from "../backend.js";
import { beside, INSIDE, OUTSIDE } from "../direction.js";
import { exactNumber, exactPower, exactResult, isExactPower } from "./exactness.js";
import {
  isUnit,
  keepsSpecials,
  type Known,
  nearArgument,
  nearLimit,
  outOfRange,
  staysInRange,
  TEN,
  type Unary,
} from "./landmarks.js";

/** For a power that is not 1: where it is out of range, or is nearly 1 and `shrinks` or grows from there. */
function nearOne(nearest: Float, rounding: Rounding, shrinks: boolean): Known {
  return isUnit(nearest) ? beside(nearest, shrinks ? INSIDE : OUTSIDE, rounding) : outOfRange(nearest, rounding);
}

/** As `nearOne`, where the power can be a tie. */
function nearOneOrTie(nearest: Float, rounding: Rounding, shrinks: boolean): Known {
  return rounding === "nearestAway" ? undefined : nearOne(nearest, rounding, shrinks);
}

export const exp: Unary = (nearest, rounding, x) =>
  isSpecial(x) ? nearest : nearOne(nearest, rounding, isSignNegative(x));

export function powi(nearest: Float, rounding: Rounding, x: Float, n: number): Known {
  if (n === 1 || n === 0 || isSpecial(x) || isUnit(x)) return nearest;
  if (n === 2) return mul(x, x, rounding);
  return exactPower(x, n) ?? nearOneOrTie(nearest, rounding, lt(abs(x), ONE) === n > 0);
}

export function pow(nearest: Float, rounding: Rounding, x: Float, y: Float): Known {
  if (isSpecial(x) || isSpecial(y) || isUnit(x)) return nearest;
  const power = exactNumber(y);
  if (power !== undefined) return powi(nearest, rounding, x, power);
  return nearOneOrTie(nearest, rounding, lt(abs(x), ONE) !== isSignNegative(y));
}

export const powr = pow;

export const exp2: Unary = (nearest, rounding, x) => pow(nearest, rounding, TWO, x);

export const exp10: Unary = (nearest, rounding, x) => pow(nearest, rounding, TEN, x);

export function compound(nearest: Float, rounding: Rounding, x: Float, n: number): Known {
  if (n === 0 || isSpecial(x) || eq(x, NEG_ONE)) return nearest;
  if (n === 1) return add(ONE, x, rounding);
  const base = exactResult(add, ONE, x);
  if (base !== undefined) return powi(nearest, rounding, base, n);
  return nearOneOrTie(nearest, rounding, isSignNegative(x) === n > 0);
}

/** For any power less 1: where it is nearly -1, or out of range. */
const lessOne: Unary = (nearest, rounding, x) =>
  (isSignNegative(x) ? nearLimit(nearest, rounding, x, ONE) : undefined) ?? keepsSpecials(nearest, rounding, x);

export const expm1: Unary = (nearest, rounding, x) =>
  nearArgument(nearest, rounding, x, isSignNegative(x) ? INSIDE : OUTSIDE) ?? lessOne(nearest, rounding, x);

function powerLessOne(nearest: Float, rounding: Rounding, x: Float, base: Float): Known {
  if (isSpecial(x)) return nearest;
  const n = exactNumber(x);
  const power = n === undefined ? n : exactPower(base, n);
  return power === undefined ? lessOne(nearest, rounding, x) : sub(power, ONE, rounding);
}

export const exp2m1: Unary = (nearest, rounding, x) => powerLessOne(nearest, rounding, x, TWO);

export const exp10m1: Unary = (nearest, rounding, x) => powerLessOne(nearest, rounding, x, TEN);

export function rootn(nearest: Float, rounding: Rounding, x: Float, n: number): Known {
  if (n === 1 || isSpecial(x) || isUnit(x)) return nearest;
  if (n === -1) return div(ONE, x, rounding);
  if (isUnit(nearest)) return nearOne(nearest, rounding, lt(abs(x), ONE) === n > 0);
  return isExactPower(nearest, n, x) ? nearest : undefined;
}

export const cbrt: Unary = (nearest, rounding, x) => rootn(nearest, rounding, x, 3);

export const rsqrt: Unary = (nearest, rounding, x) => rootn(nearest, rounding, x, -2);

export function hypot(nearest: Float, rounding: Rounding, a: Float, b: Float): Known {
  if (isSpecial(a) || isSpecial(b)) return nearest;
  if (isInfinite(nearest)) return outOfRange(nearest, rounding);
  // The length can be the tie beyond the longer side.
  if (eq(nearest, max(abs(a), abs(b))) && rounding !== "nearestAway") return beside(nearest, OUTSIDE, rounding);
  const square = exactResult(sumOfSquares, a, b);
  return square === undefined ? square : sqrt(square, rounding);
}

export const ln = staysInRange;

export const ln1p: Unary = (nearest, rounding, x) =>
  staysInRange(nearest, rounding, x) ?? nearArgument(nearest, rounding, x, isSignNegative(x) ? OUTSIDE : INSIDE);

export function log(nearest: Float, _rounding: Rounding, x: Float, base: Float): Known {
  if (isSpecial(x) || isSpecial(base) || isUnit(x) || isUnit(base)) return nearest;
  return !isSpecial(nearest) && isExactPower(base, exactNumber(nearest), x) ? nearest : undefined;
}

export const log2: Unary = (nearest, rounding, x) => log(nearest, rounding, x, TWO);

export const log10: Unary = (nearest, rounding, x) => log(nearest, rounding, x, TEN);

function logOfOnePlus(nearest: Float, rounding: Rounding, x: Float, base: Float): Known {
  const sum = exactResult(add, ONE, x);
  return sum === undefined ? outOfRange(nearest, rounding) : log(nearest, rounding, sum, base);
}

export const log2p1: Unary = (nearest, rounding, x) => logOfOnePlus(nearest, rounding, x, TWO);

export const log10p1: Unary = (nearest, rounding, x) => logOfOnePlus(nearest, rounding, x, TEN);
