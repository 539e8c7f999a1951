// Single elements of a matrix of planes.
import { twoTo } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { eq, isSignNegative } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { roundUncarried } from "../../shared/sum.js";
import { DIGIT_BITS, type Planes, placesOf, planeAt } from "./planes.js";

/** The element at an index, the error aside. */
export function valueAt(a: Planes, index: number): exact.Unpacked {
  let sum = exact.zero(false);
  for (const [place, { values }] of a.byPlace) {
    sum = exact.add(sum, exact.fromInteger(BigInt(values[index]), DIGIT_BITS * place));
  }
  return sum;
}

/** Rounds the least (`side` -1), middle (0) or greatest (1) value of the element at an index, times `2 ** scale`. */
export type RoundEnd = (index: number, scale: number, side: number) => Float;

/** The way to round the elements of `a`, as it is now. An exact zero gives +0. */
export function rounderOf(a: Planes): RoundEnd {
  const places = placesOf(a);
  const layers = places.map((place) => planeAt(a, place).values);
  const positions = places.map((place) => DIGIT_BITS * place);
  const hasError = a.error > -Infinity;
  const reached = hasError ? [...positions, a.error] : positions;
  const low = reached.reduce((least, each) => Math.min(least, each), reached[0] ?? 0);
  const high = reached.reduce((most, each) => Math.max(most, each), low);

  // A word gets at most two digits and the error, each shifted by under 32 bits, so it stays below 2^53.
  const words = new Float64Array(((high - low) >> 5) + 3);
  return (index, scale, side) => {
    for (let word = 0; word < words.length; word++) words[word] = 0;
    for (let layer = 0; layer < layers.length; layer++) {
      const position = positions[layer] - low;
      words[position >> 5] += layers[layer][index] * twoTo(position & 31);
    }
    if (hasError) words[(a.error - low) >> 5] += side * twoTo((a.error - low) & 31);
    return roundUncarried(words, 0, words.length - 1, low + scale, "nearestEven");
  };
}

/** Whether two values that are not NaN have the same bits. */
export function isSame(a: Float, b: Float): boolean {
  return eq(a, b) && isSignNegative(a) === isSignNegative(b);
}
