// A true value in words, with no claim that is not proved.
import * as exact from "@binade/exact/internal";
import type { Unpacked } from "@binade/exact/internal";
import { digitsOfBound, layOut, roundedTo, type Scientific, scientific } from "./digits.js";
import { type Enclosure, mayBeZero, NoTrueValue, point, Unknown } from "./enclosure.js";
import { equal } from "./fraction.js";
import { cutAt, type Marked, unmarked } from "./marks.js";
import { numeral } from "./operations.js";
import { MOST_SECONDS, REFERENCE_DIGITS, type TrueValue } from "./true-value.js";

export interface Statement {
  /** The value, or a phrase in its place. The digits that it marks are an estimate. */
  readonly headline: Marked;
  /** Sentences on what is proved, and why no more is. */
  readonly remark: string;
  /** The digits of a finite value, or null if none is known. */
  readonly reference: string | null;
  /** Whether every digit of `reference` is proved. */
  readonly isProved: boolean;
}

const BY_IEEE = "By the rules of IEEE 754.";
const ESTIMATED_DIGITS = 2;

/** What is nearer to 0 than 10 to this power, and may be 0, has that for its estimate. */
const NEGLIGIBLE_PLACE = -1000;

const inWords = (headline: string, remark: string): Statement => ({
  headline: unmarked(headline),
  remark,
  reference: null,
  isProved: false,
});

function isExactly(x: Enclosure, digits: Scientific): boolean {
  if (exact.isZero(x.lo) && exact.isZero(x.hi)) return true;
  const written = x.fraction && numeral(layOut(digits), 1).fraction;
  return x.fraction !== undefined && written !== undefined && equal(x.fraction, written);
}

/** A bound in `count` digits, moved one unit outwards unless they are exact. */
function boundText(end: Unpacked, count: number, isUpper: boolean): string {
  if (exact.isZero(end)) return "0";
  const nearest = digitsOfBound(end, count);
  if (isExactly(point(end), nearest)) return layOut(nearest);
  const units = BigInt(nearest.digits.padEnd(count, "0")) + (isUpper === end.negative ? -1n : 1n);
  return layOut(scientific(end.negative, units, nearest.exponent - count + 1));
}

function budget({ bits, isLate }: TrueValue): string {
  return isLate ? `in ${MOST_SECONDS} seconds` : `with ${bits.toLocaleString("en")} bits`;
}

/** For bounds that do not round alike. */
function partly(truth: TrueValue, bounds: Enclosure): Statement {
  const { lo, hi } = bounds;
  const middle = exact.scale(exact.shortAdd(lo, hi, truth.bits), -1);
  const [place, widthPlace] = [middle, exact.shortAdd(hi, exact.neg(lo), truth.bits)].map(
    (x) => digitsOfBound(x, REFERENCE_DIGITS).exponent,
  );
  // The bounds are less than a unit of the last of these digits apart.
  const proved = mayBeZero(bounds) ? 0 : Math.min(Math.max(place - widthPlace, 0), REFERENCE_DIGITS - ESTIMATED_DIGITS);
  const count = Math.max(proved + ESTIMATED_DIGITS, 3);
  const range = `It is between ${boundText(lo, count, false)} and ${boundText(hi, count, true)}.`;

  if (truth.undecided !== undefined) {
    return inWords(
      "unknown",
      `It cannot be decided ${budget(truth)}: ${truth.undecided} could go either way. ${range}`,
    );
  }
  if (mayBeZero(bounds) && widthPlace < NEGLIGIBLE_PLACE) {
    const remark = `Whether it is exactly 0 cannot be decided ${budget(truth)}. ${range}`;
    return { headline: { right: "≈ ", wrong: "0", exponent: "" }, remark, reference: "0", isProved: false };
  }
  if (proved === 0) return inWords("unknown", `Its digits cannot be decided ${budget(truth)}. ${range}`);

  const estimate = digitsOfBound(middle, count);
  const reference = layOut({ ...estimate, digits: estimate.digits.padEnd(count, "0") }, Math.min(count, 21));
  const marked = cutAt(reference, estimate.exponent - proved);
  const amount = proved === 1 ? "the first digit" : `the first ${proved} digits`;
  const remark = `Only ${amount} could be proved ${budget(truth)}, to within a unit of the last. The rest are an estimate.`;
  return { headline: { ...marked, right: `≈ ${marked.right}` }, remark, reference, isProved: false };
}

export function describe(truth: TrueValue): Statement {
  const { value } = truth;
  if (value instanceof NoTrueValue) return inWords("none", `${value.message}.`);
  if (value instanceof Unknown) {
    const cause = truth.undecided === undefined ? value.message : `${truth.undecided} could go either way`;
    return inWords("unknown", `It cannot be decided ${budget(truth)}: ${cause}.`);
  }
  if (exact.isNaN(value.lo)) return inWords("NaN", BY_IEEE);
  if (exact.isInfinite(value.lo)) return inWords(value.lo.negative ? "-Infinity" : "Infinity", BY_IEEE);

  const digits = roundedTo(value, REFERENCE_DIGITS);
  if (digits === undefined) return partly(truth, value);
  const reference = layOut(digits);
  if (isExactly(value, digits)) return { headline: unmarked(reference), remark: "Exact.", reference, isProved: true };
  const remark = `Rounded to ${REFERENCE_DIGITS} digits, all proved.`;
  return { headline: unmarked(`≈ ${reference}`), remark, reference, isProved: true };
}
