// The inverse trigonometric functions, from one kernel for the angle of a point.
import { isSignNegative } from "../../backend/native/compare.js";
import { atanSeries } from "./polynomials.js";
import { nearestInteger } from "./steps.js";
import * as tables from "./tables.js";

const ATAN = tables.ATAN;

/** atan t for t from 0 to 1. With c = n / 32, it is atan c + atan r, where r = (t - c) / (1 + t c) and |r| ≤ 1/64. */
function atanToOne(t: number): number {
  const n = nearestInteger(32 * t);
  const c = n / 32;
  const r = (t - c) / (1 + t * c);
  // The product errs by 730 u, and is hardly more than the result. So that is within 740 u.
  return ATAN[n | 0] + r * atanSeries(r * r);
}

/** The angle of a point in the first quadrant. No difference here or below is less than what it takes away. */
function angle(y: number, x: number): number {
  const steep = y > x;
  const fromAxis = atanToOne(steep ? x / y : y / x);
  return steep ? Math.PI / 2 - fromAxis : fromAxis;
}

/** atan x, within 750 u, as the other three are. */
export function atan(x: number): number {
  return Math.sign(x) * angle(Math.abs(x), 1);
}

/** asin x, the angle of (√(1 - x²), x). The square is exact. */
export function asin(x: number): number {
  return Math.sign(x) * angle(Math.abs(x), Math.sqrt(1 - x * x));
}

/** acos x, the angle of (x, √(1 - x²)). */
export function acos(x: number): number {
  const acute = angle(Math.sqrt(1 - x * x), Math.abs(x));
  return x < 0 ? Math.PI - acute : acute;
}

/** The angle of (x, y). */
export function atan2(y: number, x: number): number {
  const height = Math.abs(y);
  const width = Math.abs(x);
  // Two zeros or two infinities have no quotient.
  const acute = height === width ? Math.sign(height) * (Math.PI / 4) : angle(height, width);
  const upper = isSignNegative(x) ? Math.PI - acute : acute;
  return isSignNegative(y) ? -upper : upper;
}
