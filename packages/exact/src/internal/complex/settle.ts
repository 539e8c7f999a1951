// Ziv's method, for two parts at once.
import type { Format } from "../../core/format.js";
import { ballOf } from "../../math/ball.js";
import { Undecided } from "../../math/refine.js";
import type { Pair } from "./pair.js";
import { Real } from "./real.js";

/**
 * Exact results, hairs and cancellation need a few times the precision. Only a power in which two hairs cancel goes on,
 * for as many bits as they are thin. Its series are short, and this covers all of f128.
 */
const MOST_BITS = 24_000;

/** The parts of a finite `z`, to be worked on with these `bits`. */
export function realsOf([re, im]: Pair, bits: number): Pair<Real> {
  return [Real.of(ballOf(re), bits), Real.of(ballOf(im), bits)];
}

/**
 * The rounded parts of what `enclose` gives to about as many bits as asked, unless it needs more. A part that is
 * exactly zero is +0, or the one that `zerosOf` gives.
 */
export function settle(
  format: Format,
  enclose: (bits: number) => Pair<Real> | undefined,
  zerosOf?: (parts: Pair<Real>) => Pair,
): Pair {
  for (let bits = format.precision + 64; bits <= MOST_BITS; bits *= 2) {
    const parts = enclose(bits);
    if (parts === undefined) continue;
    const [re, im] = parts.map((part, index) => (zerosOf && part.isZero ? zerosOf(parts)[index] : part.round(format)));
    if (re !== undefined && im !== undefined) return [re, im];
  }
  throw new Undecided();
}
