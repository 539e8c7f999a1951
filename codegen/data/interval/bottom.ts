// The turning point of a convex function, by Newton's method on its differences; and then a proof.
import * as exact from "@binade/exact/internal";
import type { Precision } from "../../precision.js";

type Unpacked = exact.Unpacked;

/** A function of `@binade/exact`. */
type Convex = (x: Unpacked, format: exact.Format) => Unpacked;

const MOST_STEPS = 20;

/** Where `f`, whose values there are below 1, is least; and that value. Both are rounded down into the format. */
export function bottomOf(f: Convex, guess: number, precision: Precision): { at: Unpacked; value: Unpacked } {
  const gap = exact.fromInteger(1n, -precision.precision - 30);
  const working = exact.unboundedFormat(-3 * gap.exponent);
  const error = exact.fromInteger(1n, 1 - working.precision);

  function roundedDown(low: Unpacked, high: Unpacked): Unpacked {
    const [first, second] = [low, high].map((end) => exact.round(end, precision, "floor"));
    if (exact.compare(first, second) !== 0) throw new Error("a turning point is too near a value of the format");
    return first;
  }

  let x = exact.fromNumber(guess);
  for (let step = 0; step < MOST_STEPS; step++) {
    const [before, after] = [exact.sub(x, gap), exact.add(x, gap)];
    const value = f(x, working);
    const [left, right] = [before, after].map((each) => exact.sub(f(each, working), value));
    const bend = exact.add(left, right);
    if (exact.compare(left, error) === 1 && exact.compare(right, error) === 1) {
      // It rises to both sides, so it turns between them. Being convex, it falls no further than it rises.
      const least = exact.sub(value, exact.add(bend, exact.scale(error, 2)));
      return { at: roundedDown(before, after), value: roundedDown(least, exact.add(value, error)) };
    }
    const shift = exact.div(exact.mul(exact.sub(left, right), gap), exact.scale(bend, 1), working.precision);
    x = exact.round(exact.add(x, shift), working);
  }
  throw new Error(`no turning point was found near ${guess}`);
}
