// The basic operations on shadows. Each also finds its own rounding error exactly, by Knuth's sum and Dekker's product.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { onTheEdge } from "./branches.js";
import { operand, placeOf } from "./call.js";
import { derive, type MaybeShadow, NO_OPERAND, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

const { abs, sqrt } = Math;
const { isFinite } = Number;
const { add: add128, sub: sub128, mul: mul128, div: div128 } = f128;
const { add: add256, sub: sub256, mul: mul256, div: div256 } = f256;

/** Gives the shadow of `result`, which an operator made of `a` and `b`. */
export type Operation = (
  site: Site,
  a: number,
  aShadow: MaybeShadow,
  b: number,
  bShadow: MaybeShadow,
  result: number,
) => MaybeShadow;

const SPLITTER = 2 ** 27 + 1;

/** Below this the error of a product may underflow. */
const TINY = 2 ** -900;

function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** NaN where it overflows. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** With an infinity or a NaN for an operand, nothing is rounded. */
const isSpecial = (a: number, b: number): boolean => !isFinite(a) || !isFinite(b);

/**
 * Whether what is left of `term` is a few of its last bits. Where the double and f128 both come to 0, nothing would
 * show later that such a rest is f256's own error.
 */
const isRoundingOf = (rest: f256.Float, term: f256.Float): boolean =>
  f256.lt(f256.abs(rest), f256.ldexp(f256.abs(term), 4 - f256.MANTISSA_DIGITS));

/** `sign` is -1 for a difference. */
export function sum(
  site: Site,
  a: number,
  aShadow: MaybeShadow,
  b: number,
  bShadow: MaybeShadow,
  result: number,
  sign: number,
): MaybeShadow {
  const rounding = sumError(a, sign * b, result);
  if (aShadow === undefined && bShadow === undefined && (rounding === 0 || isSpecial(a, b))) return undefined;

  const x = operand(site, a, aShadow);
  const y = operand(site, b, bShadow);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  if (y.standing === "unfollowed") return unfollowed(result, y.lostAt);
  if (10 * abs(result) < abs(a)) site.hasCancelled = true;
  const narrow = sign > 0 ? add128(x.f128, y.f128) : sub128(x.f128, y.f128);
  const wide = sign > 0 ? add256(x.f256, y.f256) : sub256(x.f256, y.f256);
  const isZero = result === 0 && f128.eq(narrow, f128.ZERO) && isRoundingOf(wide, x.f256);
  return derive(placeOf(site), result, narrow, isZero ? f256.ZERO : wide, x, 1, y, sign, rounding);
}

export const product: Operation = (site, a, aShadow, b, bShadow, result) => {
  const rounding = productError(a, b, result);
  if (aShadow === undefined && bShadow === undefined) {
    if ((rounding === 0 && abs(result) > TINY) || a === 0 || b === 0 || isSpecial(a, b)) return undefined;
  }

  const x = operand(site, a, aShadow);
  const y = operand(site, b, bShadow);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  if (y.standing === "unfollowed") return unfollowed(result, y.lostAt);
  return derive(placeOf(site), result, mul128(x.f128, y.f128), mul256(x.f256, y.f256), x, b + y.error, y, a, rounding);
};

export const quotient: Operation = (site, a, aShadow, b, bShadow, result) => {
  const back = result * b;
  const remainder = a - back - productError(result, b, back);
  if (aShadow === undefined && bShadow === undefined) {
    if ((remainder === 0 && abs(a) > TINY) || a === 0 || b === 0 || isSpecial(a, b)) return undefined;
  }

  const x = operand(site, a, aShadow);
  const y = operand(site, b, bShadow);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  if (y.standing === "unfollowed") return unfollowed(result, y.lostAt);
  const inverse = 1 / (b + y.error);
  const narrow = div128(x.f128, y.f128);
  const wide = div256(x.f256, y.f256);
  return derive(placeOf(site), result, narrow, wide, x, inverse, y, -result * inverse, remainder * inverse);
};

export function squareRoot(site: Site, a: number, aShadow: MaybeShadow, result: number): MaybeShadow {
  const back = result * result;
  const remainder = a - back - productError(result, result, back);
  if (aShadow === undefined && ((remainder === 0 && a > TINY) || a <= 0 || !isFinite(a))) return undefined;

  const given = operand(site, a, aShadow);
  if (given.standing === "unfollowed") return unfollowed(result, given.lostAt);
  const x = a > 2 * abs(given.error) ? given : onTheEdge(given);
  // Where either root is NaN, this still passes the blame on.
  const slope = 1 / (sqrt(abs(a)) + sqrt(abs(a + x.error)));
  const rounding = remainder * slope || 0;
  return derive(placeOf(site), result, f128.sqrt(x.f128), f256.sqrt(x.f256), x, slope, NO_OPERAND, 0, rounding);
}
