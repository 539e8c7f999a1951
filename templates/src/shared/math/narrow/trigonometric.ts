// Sine, cosine and tangent, from one kernel that measures angles in half turns.
import * as doubles from "@binade/doubles";
import { BIAS } from "../../parameters.js";
import * as polynomials from "./polynomials.js";
import * as steps from "./steps.js";
import * as tables from "./tables.js";

const highWord = doubles.highWord;
const sinPiSeries = polynomials.sinPiSeries;
const nearestInteger = steps.nearestInteger;
const INVERSE_PI = tables.INVERSE_PI;

/** The first row of the table serves angles below 2^28. */
const FIRST_ROW_LIMIT = 0x10000000;

/** From here on, every value is an even integer. */
const ALL_EVEN = 0x4000000;

/** Where the row of the table for a greater angle starts. Infinities and NaN get the last. */
function rowOf(x: number): number {
  const exponent = Math.min(((highWord(x) >> 20) & 0x7ff) - 1023, BIAS);
  return 3 * Math.max((exponent >> 2) - 6, 0);
}

/**
 * sin(x + π phase), for a phase of 0 or ½. With x/π + phase = k + r, it is (-1)^k sin(π r). The leading bits of 1/π
 * add only even integers to a great x/π, so each row of the table leaves them out (Payne and Hanek).
 */
function shiftedSin(x: number, phase: number): number {
  const row = Math.abs(x) < FIRST_ROW_LIMIT ? 0 : rowOf(x);
  // x has at most 25 bits, so these two products are exact.
  const high = x * INVERSE_PI[row];
  const middle = x * INVERSE_PI[row + 1];
  const k = nearestInteger(high + middle + phase);
  // The last product is under 2^-27, so r errs by 2^-78 and 3 u. The generator proves that |r| > 2^-33 wherever the
  // terms cancel. So r is within 260 u, and with 780 u from the series, the sine is within 1040 u.
  const r = high - (k - phase) + middle + x * INVERSE_PI[row + 2];
  return (1 - 2 * (k & 1)) * r * sinPiSeries(r * r);
}

/** sin x. */
export function sin(x: number): number {
  return shiftedSin(x, 0);
}

/** cos x. */
export function cos(x: number): number {
  return shiftedSin(x, 0.5);
}

/** tan x. Only one of the two reductions can cancel, so it is within 1830 u. */
export function tan(x: number): number {
  return shiftedSin(x, 0) / shiftedSin(x, 0.5);
}

/** sin(π (x + phase)), for a phase of 0 or ½ and `|x|` < 2^51. r errs by at most u, so it is within 785 u. */
function shiftedSinPi(x: number, phase: number): number {
  const k = nearestInteger(x + phase);
  const r = x - (k - phase);
  return (1 - 2 * (k & 1)) * r * sinPiSeries(r * r);
}

/** sin πx. A zero has the sign of x. */
export function sinPi(x: number): number {
  return Math.floor(x) === x ? x * 0 : shiftedSinPi(x, 0);
}

/** cos πx. A zero is +0. */
export function cosPi(x: number): number {
  return Math.abs(x) < ALL_EVEN ? shiftedSinPi(x, 0.5) + 0 : x * 0 + 1;
}

/** tan πx, within 1571 u. */
export function tanPi(x: number): number {
  return sinPi(x) / cosPi(x);
}

/** `x` radians in degrees, within 3 u. */
export function toDegrees(x: number): number {
  return x * (180 / Math.PI);
}

/** `x` degrees in radians, within 3 u. */
export function toRadians(x: number): number {
  return x * (Math.PI / 180);
}
