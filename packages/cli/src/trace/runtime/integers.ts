// The operators that round to an integer on the way: `%`, and the bitwise ones.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { type Operation, quotient } from "./arithmetic.js";
import { agreedInteger, hasFraction, roundedToInteger, trueOrder } from "./branches.js";
import { operand, placeOf } from "./call.js";
import { adrift, derive, exact, type MaybeShadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

const { abs, round, trunc } = Math;

/** Hashes and generators of random numbers let products pass 2^53, and mean the low bits that the doubles give. */
const isMixed = (x: number): boolean => abs(x) >= 2 ** 53;

export const modulo: Operation = (site, a, aShadow, b, bShadow, result) => {
  if ((aShadow === undefined && bShadow === undefined) || (isMixed(a) && bShadow === undefined)) return undefined;
  const x = operand(site, a, aShadow);
  const y = operand(site, b, bShadow);
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  if (y.standing === "unfollowed") return unfollowed(result, y.lostAt);

  // In no binary format is 0.3 a multiple of 0.1, but the true values are.
  const ratio = operand(site, a / b, quotient(site, a, x, b, y, a / b));
  const isMultiple = hasFraction(ratio) && b !== Infinity && trueOrder(ratio, exact(round(ratio.value))) === 0;
  const narrow = isMultiple ? f128.ZERO : f128.rem(x.f128, y.f128);
  const wide = isMultiple ? f256.ZERO : f256.rem(x.f256, y.f256);
  const slope = -trunc(ratio.value);
  const jump = f256.toNumber(f256.sub(wide, f256.fromNumber(result))) - x.error - slope * y.error;
  // Once f128 is off by a good part of the divisor, f256 goes the same way, and all may end at 0 together.
  const isAstray = abs(f128.toNumber(ratio.f128) - f256.toNumber(ratio.f256)) > 0.1 && hasFraction(ratio);
  return derive(placeOf(site), result, narrow, wide, isAstray ? adrift(x) : x, 1, y, slope, jump);
};

const BITWISE: Readonly<Record<string, (a: number, b: number) => number>> = {
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

/** The shadow of the integer that an operand is cut to. */
export function truncated(site: Site, x: unknown, shadow: MaybeShadow): MaybeShadow {
  if (shadow === undefined || typeof x !== "number" || isMixed(x)) return undefined;
  return roundedToInteger(site, operand(site, x, shadow), "trunc", trunc(x));
}

/** The same for an element of a `Uint8ClampedArray`, which is rounded to the nearest. */
export function clamped(site: Site, x: number, shadow: MaybeShadow): MaybeShadow {
  const given = operand(site, x, shadow);
  const ends = [x, x + given.error];
  if (ends.every((end) => end <= 0) || ends.every((end) => end >= 255)) return undefined;
  return roundedToInteger(site, given, "round", round(x));
}

export function onBits(
  site: Site,
  a: unknown,
  aShadow: MaybeShadow,
  b: unknown,
  bShadow: MaybeShadow,
  result: number,
  operator: string,
): MaybeShadow {
  const x = truncated(site, a, aShadow);
  const y = truncated(site, b, bShadow);
  const cause = x ?? y;
  if (cause === undefined) return undefined;
  if (typeof a !== "number" || typeof b !== "number") return unfollowed(result, placeOf(site));
  if (x?.standing === "unfollowed") return unfollowed(result, x.lostAt);
  if (y?.standing === "unfollowed") return unfollowed(result, y.lostAt);

  const truth = exact(BITWISE[operator](x ? f256.toNumber(x.f256) : a, y ? f256.toNumber(y.f256) : b));
  if (truth.value === result) return agreedInteger(y?.standing === "adrift" ? y : cause, result);
  return derive(
    placeOf(site),
    result,
    truth.f128,
    truth.f256,
    cause,
    (truth.value - result) / cause.error,
    truth,
    0,
    0,
  );
}
