// The inverse trigonometric functions, from one kernel for atan and one for asin.
import * as doubles from "@binade/doubles";
import { isSignNegative } from "../../backend/native/compare.js";
import * as polynomials from "./polynomials.js";
import * as steps from "./steps.js";
import * as tables from "./tables.js";

const asinSeries = polynomials.asinSeries;
const atanSeries = polynomials.atanSeries;
const shorten = steps.shorten;
const highWord = doubles.highWord;
const ATAN = tables.ATAN;

/** A product with this adds 3 u to an error. */
const HALF_TURNS_PER_RADIAN = 1 / Math.PI;

/** Below this, asin x is within 6 u of x. */
const TINY = 1 / 0x1000000;

/** The high word of 1. */
const ONE = 0x3ff00000;

/** atan r within 18 u, for |r| ≤ 1/31. */
function atanNearZero(r: number): number {
  return r * atanSeries(r * r);
}

/**
 * atan t for t ≥ 0. Let 1 + c be 1 + t to 5 bits. Then atan t = atan c + atan r, where r = (t - c) / (1 + t c) errs by
 * 3 u and |r| ≤ 1/32. atan r is at most the result, and atan c at most twice it, so the sum is within 25 u.
 */
function positiveAtan(t: number): number {
  if (!(t < 31)) return Math.PI / 2 - atanNearZero(1 / t);
  const shortened = shorten(1 + t, 5);
  const c = shortened - 1;
  return ATAN[(highWord(shortened) - ONE) >> 16] + atanNearZero((t - c) / (1 + t * c));
}

/** atan x, within 25 u. */
export function atan(x: number): number {
  return Math.sign(x) * positiveAtan(Math.abs(x));
}

/** The angle of (x, y), within 30 u. */
export function atan2(y: number, x: number): number {
  const height = Math.abs(y);
  const width = Math.abs(x);
  // Two zeros or two infinities have no quotient.
  const acute = height === width ? Math.sign(height) * (Math.PI / 4) : positiveAtan(height / width);
  const upper = isSignNegative(x) ? Math.PI - acute : acute;
  return isSignNegative(y) ? -upper : upper;
}

/** acos x for x ≥ ½, within 131 u. It is 2 asin √z, where z = (1 - x) / 2 is exact. */
function acosFromHalf(x: number): number {
  const z = 0.5 - 0.5 * x;
  return 2 * Math.sqrt(z) * asinSeries(z);
}

/** asin x. From ½ up it is π/2 - acos x, and at least half of acos x, so it is within 270 u. */
export function asin(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < 0.5) return magnitude < TINY ? x : x * asinSeries(x * x);
  const positive = Math.PI / 2 - acosFromHalf(magnitude);
  return x < 0 ? -positive : positive;
}

/** acos x, within 131 u. Each difference is at least twice what it takes away. */
export function acos(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < 0.5) return Math.PI / 2 - (magnitude < TINY ? x : x * asinSeries(x * x));
  const acute = acosFromHalf(magnitude);
  return x < 0 ? Math.PI - acute : acute;
}

/** asin(x) / π, within 273 u. */
export function asinPi(x: number): number {
  return asin(x) * HALF_TURNS_PER_RADIAN;
}

/** acos(x) / π, within 134 u. */
export function acosPi(x: number): number {
  return acos(x) * HALF_TURNS_PER_RADIAN;
}

/** atan(x) / π, within 28 u. */
export function atanPi(x: number): number {
  return atan(x) * HALF_TURNS_PER_RADIAN;
}

/** The angle of (x, y) in half turns, within 33 u. */
export function atan2Pi(y: number, x: number): number {
  return atan2(y, x) * HALF_TURNS_PER_RADIAN;
}
