// How many digits of a double are right, and where the others went.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import type { Verdict } from "../journal.js";
import { culprit } from "./blame.js";
import { DIGIT, type Shadow } from "./shadow.js";
import { NOWHERE, places, spotOf } from "./sites.js";

const { abs, floor, max, min, round } = Math;

const DOUBLE_DIGITS = 15;

/** f256 is right to about this many digits wherever f128 is to one. */
const REFERENCE_DIGITS = 36;

/** Between the errors that leave one digit and none. A number that is known to be worthless is the worse news. */
const UNKNOWN_BADNESS = 0.1;

export const widened = (x: f128.Float): f256.Float => f256.from(x);

const log10 = (x: number): number => f256.toNumber(f256.log10(f256.fromNumber(x)));

function relativeError(x: f256.Float, truth: f256.Float): number {
  if (f256.eq(x, truth) || (f256.isNaN(x) && f256.isNaN(truth))) return 0;
  const error = abs(f256.toNumber(f256.div(f256.sub(x, truth), truth)));
  return error === error ? min(error, Number.MAX_VALUE) : Number.MAX_VALUE;
}

const digitsOf = (error: number, most: number): number => max(min(floor(-log10(error)), most), 0);

const isSupported = (shadow: Shadow): boolean =>
  shadow.standing === "followed" && relativeError(widened(shadow.f128), shadow.f256) <= 0.1;

/** The relative error, as a measure for ordering. */
export const badnessOf = (shadow: Shadow): number =>
  isSupported(shadow) ? relativeError(f256.fromNumber(shadow.value), shadow.f256) : UNKNOWN_BADNESS;

export const textOf = (x: f256.Float): string => f256.toString(f256.parse(f256.toPrecision(x, REFERENCE_DIGITS)));

function causes({ loss, lostAt, lost, blame }: Shadow): Pick<Verdict, "lostAt" | "roundedAt"> {
  // Beyond the range of doubles, the shares are lost.
  const roundedAt = culprit(blame) || lostAt;
  if (roundedAt === NOWHERE) return {};
  // Where no one operation lost as much as a digit, the roundings have added up.
  const [place, amount] = lost < DIGIT && 2 * lost < loss ? [roundedAt, loss] : [lostAt || roundedAt, lost];
  const spot = { ...spotOf(place), digits: round(amount / DIGIT), cancels: places[place].site.hasCancelled };
  return { lostAt: spot, roundedAt: spotOf(roundedAt) };
}

export function verdictOn(shadow: Shadow): Verdict {
  const value = String(shadow.value);
  if (shadow.standing === "unfollowed")
    return { value, digits: null, f128Digits: null, unfollowedAt: spotOf(shadow.lostAt) };

  const narrow = widened(shadow.f128);
  const reference = textOf(shadow.f256);
  if (!isSupported(shadow)) {
    const mayBeZero = f256.lt(f256.abs(shadow.f256), f256.ldexp(f256.abs(narrow), -100));
    return { value, reference, digits: null, f128Digits: null, mayBeZero, ...causes(shadow) };
  }
  const digits = digitsOf(badnessOf(shadow), DOUBLE_DIGITS);
  const f128Digits = digitsOf(relativeError(narrow, shadow.f256), f128.DIGITS);
  return { value, reference, digits, f128Digits, ...(digits < DOUBLE_DIGITS && causes(shadow)) };
}
