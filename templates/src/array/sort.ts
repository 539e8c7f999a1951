// A radix sort in place, from the most significant byte down: the American flag sort of McIlroy, Bostic and McIlroy
// (1993). It takes linear time on any input.
import { write } from "../shared/backend/index.js";
import { NAN } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";
import { arrayArgument } from "./arguments.js";
import { viewOf } from "./column.js";
import type { FloatArray } from "./float-array.js";
import * as patterns from "./patterns.js";

// V8 folds a module's own constants into optimised code, but loads an import at every use.
const BYTES = parameters.BYTES;
const isNaNAt = patterns.isNaNAt;
const keyByte = patterns.keyByte;
const precedes = patterns.precedes;
const swap = patterns.swap;

/** Up to this many elements, insertion costs less than going through the buckets. */
const SHORT_RUN = 24;
const BUCKETS = 256;

function insertionSort(view: DataView, start: number, end: number): void {
  for (let next = start + BYTES; next < end; next += BYTES) {
    for (let at = next; at > start && precedes(view, at, at - BYTES); at -= BYTES) swap(view, at, at - BYTES);
  }
}

/** Where each bucket ends, and how far it is filled, as byte offsets. */
interface Buckets {
  readonly ends: Float64Array;
  readonly filled: Float64Array;
}

/** Each place has its own buckets. They are kept, since making them takes longer than a short sort. */
const levels: Buckets[] = [];

/** Puts the elements in the order of their key byte at `place`. */
function distribute(view: DataView, start: number, end: number, place: number, { ends, filled }: Buckets): void {
  ends.fill(0);
  for (let at = start; at < end; at += BYTES) ends[keyByte(view, at, place)] += BYTES;
  for (let bucket = 0, at = start; bucket < BUCKETS; bucket++) {
    filled[bucket] = at;
    at = ends[bucket] += at;
  }

  // Each exchange brings one element home, and the one that it displaces waits for a later round. So no exchange waits
  // for the one before, and their cache misses overlap.
  for (let left = end - start; left > 0;) {
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      for (let at = filled[bucket]; at < ends[bucket]; at += BYTES, left -= BYTES) {
        const home = keyByte(view, at, place);
        swap(view, at, filled[home]);
        filled[home] += BYTES;
      }
    }
  }
}

/** Whether all the elements have the same byte at `place`. */
function agreeAt(view: DataView, start: number, end: number, place: number): boolean {
  const first = view.getUint8(start + place);
  for (let at = start + place; at < end; at += BYTES) if (view.getUint8(at) !== first) return false;
  return true;
}

/** Sorts elements whose keys agree above `highest`. */
function radixSort(view: DataView, start: number, end: number, highest: number): void {
  if (end - start <= SHORT_RUN * BYTES) return insertionSort(view, start, end);

  // Equal values would else go through the buckets at every place.
  let place = highest;
  while (agreeAt(view, start, end, place)) if (--place < 0) return;

  const buckets = (levels[place] ??= { ends: new Float64Array(BUCKETS), filled: new Float64Array(BUCKETS) });
  distribute(view, start, end, place, buckets);
  if (place === 0) return;
  for (let bucket = 0, at = start; bucket < BUCKETS; at = buckets.ends[bucket++]) {
    if (buckets.ends[bucket] - at > BYTES) radixSort(view, at, buckets.ends[bucket], place - 1);
  }
}

/**
 * Sorts `a` in place by `totalCmp`, and returns it: -0 is below +0, and NaN comes last.
 * @example sort(FloatArray.from([NaN, 1, 0, -0])); // [-0, 0, 1, NaN]
 */
export function sort(a: FloatArray): FloatArray {
  const view = viewOf(arrayArgument("sort", "a", a).bytes);
  const end = view.byteLength;
  for (let offset = 0; offset < end; offset += BYTES) {
    if (isNaNAt(view, offset)) write(view, offset, NAN, true);
  }
  radixSort(view, 0, end, BYTES - 1);
  return a;
}
