// A second stage, for results within the error bound of a tie. No bound settles a true tie, and these five functions
// meet ties often, or values far closer to one than chance would have it.
import { upperHalf } from "../../backend/native/error-free.js";
import { round } from "../../backend/native/round.js";
import * as fallback from "../fallback.js";
import * as approximate from "./approximate.js";
import { ERROR_BOUND } from "./rounding.js";
import { twoTo } from "./steps.js";

/** A tie has at most 26 bits. The product of two such numbers is exact. */
function isShort(x: number): boolean {
  return upperHalf(x) === x;
}

/** The rounding of a number just outside `tie` if `side` is positive, just inside if it is negative, or of `tie`. */
function roundBeside(tie: number, side: number): number {
  return round(tie * (1 + Math.sign(side) * ERROR_BOUND));
}

/** x^y, if short numbers lead to it exactly, as they do to every tie; otherwise NaN. `|x|` is not 1. */
function exactPower(x: number, y: number): number {
  if (y === 1) return x;
  if (!isShort(x)) return NaN;
  if (y < 0) return isShort(1 / x) && (1 / x) * x === 1 ? exactPower(1 / x, -y) : NaN;
  if (Number.isInteger(y)) {
    const half = exactPower(x * x, Math.floor(y / 2));
    return y % 2 === 0 ? half : isShort(half) ? half * x : NaN;
  }
  const root = Math.sqrt(x);
  return isShort(root) && root * root === x ? exactPower(root, 2 * y) : NaN;
}

/** x^y. */
export function pow(x: number, y: number): number {
  const power = exactPower(x, y);
  return power === power ? round(power) : fallback.pow(x, y);
}

/** x^n. */
export function powi(x: number, n: number): number {
  const power = exactPower(x, n);
  return power === power ? round(power) : fallback.powi(x, n);
}

/** 2^x, whose one tie is half the least subnormal. */
export function exp2(x: number): number {
  return Number.isInteger(x) ? round(twoTo(x)) : fallback.exp2(x);
}

/** Γ(x). Its ties, such as 7! in 8 bits, are among the factorials whose approximation is exact. */
export function gamma(x: number): number {
  return Number.isInteger(x) && x <= 23 ? round(approximate.gamma(x)) : fallback.gamma(x);
}

/** √(a² + b²), by comparing squares. The greater operand is so near the tie that the difference is exact. */
export function hypot(a: number, b: number): number {
  const tie = upperHalf(approximate.hypot(a, b));
  return roundBeside(tie, Math.max(a * a, b * b) - tie * tie + Math.min(a * a, b * b));
}

/** The angle of (x, y). Where y / x is a tie among the subnormals, the angle is a hair less. */
export function atan2(y: number, x: number): number {
  const tie = upperHalf(approximate.atan2(y, x));
  return x > 0 && tie * x === y ? roundBeside(tie, -1) : fallback.atan2(y, x);
}
