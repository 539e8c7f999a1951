// Payne and Hanek's reduction (1983), as a long multiplication in base 2^24 of which only eight columns matter: those
// above are whole turns, and those below are too small.
import { topExponent, twoTo } from "@binade/doubles";
import { STEP_WORDS } from "../tables.js";

/** An angle of `steps + hi + lo` steps of π / 512, of which a turn has 1,024. */
export interface ReducedAngle {
  /** An integer from 0 to 1,023. */
  readonly steps: number;
  /** At most 1/2 + 2^-24 in magnitude. */
  readonly hi: number;
  /** At most 2^-51 of `hi`. */
  readonly lo: number;
}

const WORDS = STEP_WORDS;
const BASE = 0x1000000;
const FRACTION_COLUMNS = 7;

/** `x` radians, less its whole turns, for finite `|x|` ≥ 2^-20. The error is under `2^-139 + 2^-102 |hi|` steps. */
export function reduceAngle(x: number): ReducedAngle {
  // x = whole × BASE^place, where `whole` is an integer under 2^76, with three digits of 28, 24 and 24 bits.
  const place = Math.floor((topExponent(x) - 52) / 24);
  const whole = x * twoTo(-24 * place);
  const upper = Math.floor(whole / BASE);
  const high = Math.floor(upper / BASE);
  const middle = upper - high * BASE;
  const low = whole - upper * BASE;

  // A column is under 2^52.2, so it is exact, and the first one left out is under 2^(52.2 - 8 × 24).
  let word = place + FRACTION_COLUMNS + 3;
  let column = low * WORDS[word] + middle * WORDS[word + 1] + high * WORDS[word + 2];
  let hi = 0;
  let lo = 0;
  for (let count = 0; count < FRACTION_COLUMNS; count++) {
    // Digits of either sign leave the fraction nearest to zero, so that nothing cancels later.
    const carry = Math.floor(column / BASE + 0.5);
    const digit = column - carry * BASE;
    const sum = digit + hi;
    lo = (digit - sum + hi + lo) / BASE;
    hi = sum / BASE;
    word--;
    column = low * WORDS[word] + middle * WORDS[word + 1] + high * WORDS[word + 2] + carry;
  }
  return { steps: column & 1023, hi, lo };
}
