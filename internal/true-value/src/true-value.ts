// The true value of a formula: passes with ever more bits, until its digits are proved or the budget ends.
import type { Program } from "@binade/formula-language";
import { isFinite } from "@binade/exact/internal";
import { roundedTo } from "./digits.js";
import { type Enclosure, NoTrueValue, Unknown } from "./enclosure.js";
import { OutOfTime, Pass } from "./pass.js";

/** More than any precision has. */
export const REFERENCE_DIGITS = 80;

const PASSES = [512, 1536, 4096, 10_000];
export const MOST_SECONDS = 10;

/** What the last whole pass found. */
export interface TrueValue {
  /** Bounds, or why there are none. */
  readonly value: Enclosure | Unknown;
  readonly bits: number;
  /** The first step that could have gone either way. */
  readonly undecided?: string;
  /** Set if time ran out before the bits did. */
  readonly isLate?: boolean;
}

function isFinal(value: Enclosure | Unknown): boolean {
  if (value instanceof Unknown) return value instanceof NoTrueValue;
  return !isFinite(value.lo) || roundedTo(value, REFERENCE_DIGITS) !== undefined;
}

/** The true value of the last result of `program`, with each numeral taken as it is written. */
export function trueValue(program: Program, seconds = MOST_SECONDS): TrueValue {
  const deadline = Date.now() + 1000 * seconds;
  let truth: TrueValue = { value: new Unknown("the formula is too much work"), bits: 0 };
  try {
    for (const bits of PASSES) {
      const pass = new Pass(bits, deadline);
      const value = pass.run(program) as Enclosure | Unknown;
      truth = { value, bits, undecided: pass.undecided };
      if (isFinal(value)) break;
    }
    return truth;
  } catch (error) {
    if (error instanceof OutOfTime) return { ...truth, isLate: true };
    throw error;
  }
}
