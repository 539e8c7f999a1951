// What a double would have been in f128 and f256. A double that has no shadow is exact.
import { highWord } from "@binade/doubles";
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { type Blame, BLAMELESS, merge } from "./blame.js";
import { NOWHERE } from "./sites.js";

const { abs, max, min } = Math;

/** A loss is a logarithm, in the units of a double's high word. That is right to a tenth of a bit, and costs nothing. */
const BIT = 2 ** 20;
export const DIGIT = Math.round(BIT / Math.LOG10E / Math.LN2);
const ALL_BITS = 53 * BIT;

/** An error of a hundred times the true value is as bad as any. */
const MOST_EXCESS = 2 * DIGIT;

function lossOf(error: number, truth: number): number {
  const excess = (highWord(error) & 0x7fffffff) - (highWord(truth) & 0x7fffffff);
  return max(min(excess, MOST_EXCESS), -ALL_BITS) + ALL_BITS;
}

/** `"adrift"`: on the way f128 was as wrong as the double, so a later agreement with f256 shows nothing. */
export type Standing = "followed" | "adrift" | "unfollowed";

/** A class, since V8 makes these more slowly from a literal. */
export class Shadow {
  /** The double that this belongs to. For any other it is worthless. */
  declare readonly value: number;
  declare readonly f128: f128.Float;
  declare readonly f256: f256.Float;
  declare readonly standing: Standing;
  /** The true value less the double. This and what follows only serve to find the places to report. */
  declare readonly error: number;
  /** How much of the double is wrong, beyond one rounding. */
  declare readonly loss: number;
  /** The place that added the most to `loss`, and how much. Of an unfollowed double, where it turned up. */
  declare readonly lostAt: number;
  declare readonly lost: number;
  declare readonly blame: Blame;

  constructor(
    value: number,
    narrow: f128.Float,
    wide: f256.Float,
    standing: Standing,
    error: number,
    loss: number,
    lostAt: number,
    lost: number,
    blame: Blame,
  ) {
    this.value = value;
    this.f128 = narrow;
    this.f256 = wide;
    this.standing = standing;
    this.error = error;
    this.loss = loss;
    this.lostAt = lostAt;
    this.lost = lost;
    this.blame = blame;
  }
}

export type MaybeShadow = Shadow | undefined;

export const exact = (value: number): Shadow =>
  new Shadow(value, f128.fromNumber(value), f256.fromNumber(value), "followed", 0, 0, NOWHERE, 0, BLAMELESS);

export const unfollowed = (value: number, place: number): Shadow =>
  new Shadow(value, f128.NAN, f256.NAN, "unfollowed", NaN, 0, place, 0, BLAMELESS);

/** The second operand of what has only one. */
export const NO_OPERAND = exact(0);

export const isSame = (a: unknown, b: number): boolean => a === b || (a !== a && b !== b);

export const errorOf = (value: number, wide: f256.Float): number =>
  f256.toNumber(f256.sub(wide, f256.fromNumber(value)));

/** The same numbers as `x`, of which no digit is claimed from here on. */
export const adrift = ({ value, f128: narrow, f256: wide, error, loss, lostAt, lost, blame }: Shadow): Shadow =>
  new Shadow(value, narrow, wide, "adrift", error, loss, lostAt, lost, blame);

/**
 * Whether all three precisions are astray by about the size of the value, as in a recurrence that amplifies errors.
 * The sizes tell that from two harmless ways for f128 to share no digit with f256: a true 0, where the gap is far below
 * the double, and a term that f256 alone kept, where the double is 0.
 */
function isAdrift(value: number, narrow: number, wide: number): boolean {
  const isComparable = (size: number): boolean => size > abs(value) / 1000 && size < abs(value) * 1000;
  const gap = abs(narrow - wide);
  return gap > abs(wide) / 10 && isComparable(gap) && isComparable(abs(wide));
}

/** The doubles that `derive` hands on. As arguments, each would be boxed. */
const terms = new Float64Array(4);

/**
 * The shadow of a result whose error is `slopeA` times a's, plus `slopeB` times b's, plus its own `rounding`.
 * Neither operand is unfollowed.
 */
export function derive(
  place: number,
  value: number,
  narrow: f128.Float,
  wide: f256.Float,
  a: Shadow,
  slopeA: number,
  b: Shadow,
  slopeB: number,
  rounding: number,
): MaybeShadow {
  terms[0] = value;
  terms[1] = slopeA;
  terms[2] = slopeB;
  terms[3] = rounding;
  return deriveFromTerms(place, narrow, wide, a, b);
}

function deriveFromTerms(place: number, narrow: f128.Float, wide: f256.Float, a: Shadow, b: Shadow): MaybeShadow {
  const value = terms[0];
  const slopeA = terms[1];
  const slopeB = terms[2];
  const rounding = terms[3];
  const fromA = slopeA * a.error;
  const fromB = slopeB * b.error;
  let error = fromA + fromB + rounding;
  let standing = a.standing === "followed" ? b.standing : a.standing;
  let loss = lossOf(error, value);

  // Once the error is not small, the sum above has too few digits of its own.
  if (!(abs(error) < abs(value) * 2 ** -10)) {
    const truth = f256.toNumber(wide);
    const isRight = value !== value ? truth !== truth : f256.eq(wide, f256.fromNumber(value));
    if (isRight && standing === "followed" && isSame(f128.toNumber(narrow), value)) return undefined;
    if (isAdrift(value, f128.toNumber(narrow), truth)) standing = "adrift";
    error = isRight ? 0 : truth - value;
    loss = isRight ? 0 : lossOf(error, truth);
  }

  const isFromB = abs(fromB) > abs(fromA) || (!(abs(fromA) > abs(fromB)) && b.loss > a.loss);
  const cause = isFromB ? b : a;
  // A place that runs again and again answers for all that it loses.
  const lostHere = loss - cause.loss + (cause.lostAt === place ? cause.lost : 0);
  const lostBefore = min(cause.lost, loss);
  const isLostHere = cause.lostAt === place || lostHere > lostBefore;

  const blame = merge(a.blame, slopeA, b.blame, slopeB, place, rounding);
  const lostAt = isLostHere ? place : cause.lostAt;
  return new Shadow(value, narrow, wide, standing, error, loss, lostAt, isLostHere ? lostHere : lostBefore, blame);
}

/** The shadow of a double that stands for a constant. */
export function constant(place: number, value: number, narrow: f128.Float, wide: f256.Float): MaybeShadow {
  if (f256.eq(wide, f256.fromNumber(value))) return undefined;
  return derive(place, value, narrow, wide, NO_OPERAND, 0, NO_OPERAND, 0, errorOf(value, wide));
}

/** The shadow of `value`, which is to stand for the same true value as `source`. */
export function roundedFrom(place: number, value: number, source: Shadow): MaybeShadow {
  if (source.standing === "unfollowed") return unfollowed(value, source.lostAt);
  return derive(place, value, source.f128, source.f256, source, 1, NO_OPERAND, 0, source.value - value);
}
