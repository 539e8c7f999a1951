// Takes the nearest whole number of steps out of an angle.
import { Angle } from "./angle";
import { Ball } from "./core/ball";
import { LIMB_BITS, LIMB_COUNT, LIMB_MASK, WIDTH } from "./core/layout";
import { fromLimbs } from "./core/limbs";
import { setWord, wordAt } from "./core/memory";
import { QUADRANT, STEP, STEPS_PER_RADIAN } from "./tables/circular";

/** Twice a ball's limbs, since a value can come within about 2^-(PRECISION + EXPONENT_BITS) of a right angle. */
const FRACTION_LIMBS: i32 = 2 * LIMB_COUNT;

/** The product has an integer limb, the fraction, and a limb that serves for its carry. */
const COLUMNS: i32 = FRACTION_LIMBS + 2;

const WINDOW_LIMBS: i32 = COLUMNS + LIMB_COUNT - 1;
const WINDOW: usize = memory.data(4 * WINDOW_LIMBS, 4);
const PRODUCT: usize = memory.data(4 * COLUMNS, 4);

/**
 * Payne and Hanek's method, for |x| ≥ 2^-LIMB_BITS. Of x / STEP, only the last integer bits and the fraction matter, and
 * they come from a window of the bits of 1 / STEP: those before it add whole turns, and those after it add too little.
 */
function reduceByWindow(x: Ball): Angle {
  const start = x.exponent + LIMB_BITS;
  const source = STEPS_PER_RADIAN + 4 * (start / LIMB_BITS);
  const shift = LIMB_BITS - (start % LIMB_BITS);
  for (let index = 0; index < WINDOW_LIMBS; index++) {
    setWord(WINDOW, index, (((wordAt(source, index) << LIMB_BITS) | wordAt(source, index + 1)) >> shift) & LIMB_MASK);
  }

  let carry: i64 = 0;
  for (let column = COLUMNS - 1; column >= 0; column--) {
    for (let limb = 0; limb < LIMB_COUNT; limb++)
      carry += x.limb(limb) * wordAt(WINDOW, column + LIMB_COUNT - 1 - limb);
    setWord(PRODUCT, column, carry & LIMB_MASK);
    carry >>= LIMB_BITS;
  }

  const roundsUp = wordAt(PRODUCT, 1) >> (LIMB_BITS - 1);
  setWord(PRODUCT, 1, wordAt(PRODUCT, 1) - (roundsUp << LIMB_BITS));
  // Each limb of x misses under a unit of the fraction past the window's end. One more is for the limb that is dropped.
  const high = fromLimbs(PRODUCT + 4, 0, 0);
  const low = fromLimbs(PRODUCT + 4 + 4 * LIMB_COUNT, -WIDTH, LIMB_COUNT + 1);
  return Angle.of(i32(wordAt(PRODUCT, 0) + roundsUp), (high + low) * STEP);
}

/** The operand `x` as an angle. */
export function reduce(x: Ball): Angle {
  if (x.exponent > 7) return reduceByWindow(x);
  const steps = i32(nearest(x.toDouble() * ((2 * QUADRANT) / Math.PI)));
  if (steps === 0) return Angle.of(0, x);

  // The difference errs by 2^-WIDTH of x. That is too much beside a right angle, where the sine or cosine is the rest.
  const rest = x - STEP.timesInteger(steps);
  return steps % QUADRANT === 0 && rest.exponent < -10 ? reduceByWindow(x) : Angle.of(steps, rest);
}
