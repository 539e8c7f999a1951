// What a printed number tells of the value behind it.
import type { AnyFloatApi } from "@binade/constraints";
import { compare, isFinite } from "@binade/exact";
import { shownDigits, type Value, valueOf } from "./digits.js";
import { identifiesFloat, UNKNOWN } from "./origins.js";

export interface Evidence {
  /** The Float behind a text that identifies one, and else the number that the text spells. */
  readonly value: Value;
  /** How many of its digits are known. */
  readonly digits: number;
  /** What the last known digit is worth, as a power of ten. */
  readonly lastPlace: number;
}

export const isIntegerText = (text: string): boolean => /^[+-]?\d+$/.test(text);

const inFull = (value: Value): Evidence => ({ value, digits: Infinity, lastPlace: -Infinity });

/** What `text` tells, which a run in the precision `f` printed. */
export function evidenceOf(text: string, origin: number, f: AnyFloatApi): Evidence {
  if (identifiesFloat(origin)) return inFull(f.toExact(f.parse(text)));
  const value = valueOf(text);
  // A count, such as that of a loop's steps.
  if (origin === UNKNOWN && isIntegerText(text)) return inFull(value);
  // It was `toNumber` that overflowed, and not the Float.
  if (origin !== UNKNOWN && !isFinite(value)) return { value, digits: 0, lastPlace: Infinity };

  const { count, lastPlace } = shownDigits(text);
  const droppedZeros = origin === UNKNOWN || count === 0 ? 0 : Math.max(origin - count, 0);
  return { value, digits: count + droppedZeros, lastPlace: lastPlace - droppedZeros };
}

/** The most digits in which a number can be seen to agree with another. Those below the tolerance are not missed. */
export function checkableDigits({ digits, lastPlace }: Evidence, tolerance: Value | undefined): number {
  if (tolerance === undefined || !Number.isSafeInteger(lastPlace)) return digits;
  return compare({ significand: 1n, exponent: lastPlace, base: 10 }, tolerance) === 1 ? digits : Infinity;
}
