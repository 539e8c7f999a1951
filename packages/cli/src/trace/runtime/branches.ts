// Comparisons, and roundings to an integer, that the true values would have decided the other way.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { operand, placeOf } from "./call.js";
import { noteBranch } from "./findings.js";
import { adrift, derive, exact, type MaybeShadow, NO_OPERAND, Shadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";
import { widened } from "./verdict.js";

const { abs, ceil, floor, round, trunc } = Math;

/**
 * To first order, a format's error is in proportion to its last bit. So f256's own is taken to be that of a narrower
 * format, scaled by the bits that it has more, less these. Either may be small by luck, so the greater counts.
 */
const SPARE_BITS = 36;

function ownError({ f128: narrow, f256: wide, error }: Shadow): f256.Float {
  const scaled = (size: f256.Float, bits: number): f256.Float =>
    f256.ldexp(f256.abs(size), bits + SPARE_BITS - f256.MANTISSA_DIGITS);
  const byF128 = scaled(f256.sub(widened(narrow), wide), f128.MANTISSA_DIGITS);
  // An overflow or a NaN says nothing of a wider format's error.
  const estimates = [byF128, scaled(f256.fromNumber(error), 53), scaled(wide, 0)].filter(f256.isFinite);
  return estimates.reduce((greatest, each) => f256.max(greatest, each), f256.ZERO);
}

/** -1, 0 or 1 as the true a is below, at or above the true b, and NaN if either is NaN. */
export function trueOrder(a: Shadow, b: Shadow): number {
  if (f256.eq(a.f256, b.f256)) return 0;
  const gap = f256.sub(a.f256, b.f256);
  if (f256.isNaN(gap)) return NaN;
  if (f256.isFinite(gap) && f256.le(f256.abs(gap), f256.add(ownError(a), ownError(b)))) return 0;
  return f256.isSignNegative(gap) ? -1 : 1;
}

/** A domain ends at an integer. An `x` that is within f256's error of one is put on it, and not a hair outside. */
export function onTheEdge(x: Shadow): Shadow {
  const edge = exact(round(x.value));
  if (x.error === 0 || trueOrder(x, edge) !== 0) return x;
  return new Shadow(x.value, edge.f128, edge.f256, x.standing, x.error, x.loss, x.lostAt, x.lost, x.blame);
}

function decide(operator: string, order: number): boolean {
  if (operator.startsWith("!")) return order !== 0;
  if (order === 0) return operator.endsWith("=");
  return operator.startsWith("<") ? order < 0 : operator.startsWith(">") && order > 0;
}

export function compare(
  site: Site,
  a: unknown,
  aShadow: MaybeShadow,
  b: unknown,
  bShadow: MaybeShadow,
  result: boolean,
  operator: string,
): void {
  if (typeof a !== "number" || typeof b !== "number") return;
  if (abs(a - b) > 4 * (abs(aShadow?.error ?? 0) + abs(bShadow?.error ?? 0))) return;

  const x = operand(site, a, aShadow);
  const y = operand(site, b, bShadow);
  if (x.standing === "unfollowed" || y.standing === "unfollowed") return;
  if (decide(operator, trueOrder(x, y)) === result) return;
  noteBranch(placeOf(site), result, !result, abs(y.error) > abs(x.error) ? y : x);
}

const ROUNDINGS = { floor, ceil, trunc, round };

export type Rounding = keyof typeof ROUNDINGS;

/** The integer that the true value of `x` rounds to. One within f256's error of a step counts as on it. */
export function trueInteger(x: Shadow, rounding: Rounding): number {
  const nearestHalf = round(2 * f256.toNumber(x.f256)) / 2;
  const side = trueOrder(x, exact(nearestHalf));
  return ROUNDINGS[rounding](nearestHalf + side / 4);
}

/** Whether doubles near `x` still have a fraction, and one that `trueInteger` can work with. */
export const hasFraction = (x: Shadow): boolean => abs(x.value) < 2 ** 50 && abs(x.value + x.error) < 2 ** 50;

/** The shadow of an integer that the double and f256 both make of `x`. Their agreement shows nothing if `x` is adrift. */
export const agreedInteger = (x: Shadow, result: number): MaybeShadow =>
  x.standing === "adrift" ? adrift(exact(result)) : undefined;

/** The shadow of `result`, which is `x` rounded to an integer. */
export function roundedToInteger(site: Site, x: Shadow, rounding: Rounding, result: number): MaybeShadow {
  if (x.standing === "unfollowed") return unfollowed(result, x.lostAt);
  const place = placeOf(site);
  if (!hasFraction(x)) {
    const name = rounding === "round" ? "roundTiesEven" : rounding;
    return derive(place, result, f128[name](x.f128), f256[name](x.f256), x, 1, NO_OPERAND, 0, x.value - result);
  }

  const margin = 4 * abs(x.error) + abs(x.value) * 2 ** -52;
  const isClear = ROUNDINGS[rounding](x.value - margin) === ROUNDINGS[rounding](x.value + margin);
  const truth = isClear ? result : trueInteger(x, rounding);
  if (truth === result) return agreedInteger(x, result);

  noteBranch(place, result, truth, x);
  const wanted = exact(truth);
  // An f128 that is off by a whole step does not support the true integer.
  const isInDoubt = abs(f128.toNumber(x.f128) - f256.toNumber(x.f256)) > 1;
  return derive(
    place,
    result,
    isInDoubt ? x.f128 : wanted.f128,
    wanted.f256,
    x,
    (truth - result) / x.error,
    NO_OPERAND,
    0,
    0,
  );
}
