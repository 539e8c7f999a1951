// The true value of a formula. Fractions carry the rational steps exactly; the others are rounded to ever more bits.
import * as exact from "@binade/exact";
import type { Program } from "@binade/formula-language";
import { approximate } from "./approximate.js";
import { layOut } from "./decimal.js";
import * as q from "./fraction.js";
import { type Fraction, NoFraction } from "./fraction.js";

const SETTLED_DIGITS = 100;
const PRECISIONS = [500, 1000, 2000, 4000];

const leadingDigits = (x: Fraction): string => layOut(q.toScientific(x, SETTLED_DIGITS));

function settle(formula: Program): Fraction {
  let coarse = approximate(formula, PRECISIONS[0]);
  for (const precision of PRECISIONS.slice(1)) {
    const fine = approximate(formula, precision);
    if (fine.top !== 0n && q.sub(fine, coarse).top === 0n) return fine;
    if (fine.top !== 0n && leadingDigits(fine) === leadingDigits(coarse)) return q.fromText(leadingDigits(fine));

    // What shrinks with each added bit, as sin(PI) does, is the rounding error around a zero.
    const isNoise = !q.less(q.power(q.of(2n), SETTLED_DIGITS * 4 - precision), q.abs(fine));
    if (isNoise && precision === PRECISIONS.at(-1)) return q.of(0n);
    coarse = fine;
  }
  throw new NoFraction("unknown: its digits do not settle");
}

/** The true value of a formula, or a phrase that says why there is none. */
export function trueValue(formula: Program): Fraction | string {
  try {
    return settle(formula);
  } catch (error) {
    if (error instanceof NoFraction) return error.message;
    if (error instanceof exact.FloatError && error.kind === "Limit") return q.OUT_OF_REACH;
    throw error;
  }
}
