// What is known of a square system before any work on it: its scalings, and what the exact way would cost.
import { FloatError } from "@binade/constraints";
import { twoTo } from "@binade/doubles";
import { MANTISSA_DIGITS } from "../../shared/format.js";
import { DIGIT_BITS } from "../digits/planes.js";
import { type Scaling, scalingOf, type Table, totalOf } from "../digits/table.js";
import type { Work } from "../digits/work.js";
import { exponentAbove } from "../doubles/doubles.js";

/** A square matrix, with its two scalings. */
export interface System {
  readonly a: Table;
  readonly size: number;
  /** Dividing by this leaves the elements below 1, and each row and column with one that is not far below. */
  readonly toUnit: Scaling;
  /** Multiplying by this makes them short integers. */
  readonly toIntegers: Scaling;
  /** No minor of those integers is beyond `2 ** minorBits` (Hadamard). */
  readonly minorBits: number;
  /** The determinant is an integer times `2 ** grain`. */
  readonly grain: number;
  /** The cheaper way to eliminate exactly. */
  readonly plan: Plan;
}

interface Plan {
  /** From the last row and column to the first, which makes a lower triangle an upper one. */
  readonly isBackward: boolean;
  readonly cost: number;
  /** What each right-hand side adds. */
  readonly costOfSide: number;
}

/** No path takes more than this, beyond what a well-conditioned matrix of its size may need. */
const MOST_WORK = 2 ** 36;

/** No quick path takes less. */
const LEAST_QUICK_WORK = 40_000;

/** How many places of its elements a quick path looks at first. */
export const FIRST_PLACES: number = /* @__PURE__ */ Math.ceil(MANTISSA_DIGITS / DIGIT_BITS) + 7;

/** The sum of the logarithms of the 2-norms of the rows, each rounded up to a half. */
function hadamardBits({ rows: size, tops }: Table, { rows, columns }: Scaling): number {
  let halves = 0;
  for (let i = 0; i < size; i++) {
    let longest = 0;
    for (let j = 0; j < size; j++) longest = Math.max(longest, tops[i * size + j] + rows[i] + columns[j]);
    // Each term is a multiple of 2^-40, so the sum is exact.
    let squares = 0;
    for (let j = 0; j < size; j++) {
      squares += twoTo(2 * Math.max(tops[i * size + j] + rows[i] + columns[j] - longest, -20));
    }
    halves += Math.max(2 * longest + exponentAbove(squares), 0);
  }
  return Math.ceil(halves / 2);
}

/** What it costs to multiply integers of these lengths in bits. */
export function productCost(first: number, second: number): number {
  const shorter = 1 + Math.min(first, second) / 64;
  return 50 + 1.3 * (1 + Math.max(first, second) / 64) * Math.min(shorter, 8 * Math.sqrt(shorter));
}

/** For each step of an elimination, how many later lines start at or before it, and so take part in it. */
function reachOf(size: number, isZeroAt: (line: number, step: number) => boolean): Int32Array {
  const counts = new Int32Array(size);
  for (let line = 0; line < size; line++) {
    let start = 0;
    while (start < line && isZeroAt(line, start)) start++;
    counts[start]++;
  }
  for (let step = 0; step < size; step++) counts[step] += (counts[step - 1] ?? 0) - 1;
  return counts;
}

function planOf({ rows: size, tops }: Table, bits: number, isBackward: boolean): Plan {
  const isZeroAt = (i: number, j: number): boolean =>
    tops[isBackward ? tops.length - 1 - (i * size + j) : i * size + j] === -Infinity;
  const below = reachOf(size, isZeroAt);
  const beside = reachOf(size, (column, row) => isZeroAt(row, column));

  let cost = 0;
  let costOfSide = 0;
  for (let k = 0; k < size; k++) {
    // The integers grow with each step that changes them.
    const length = (bits * (below[k] > 0 ? k + 1 : 1)) / size;
    const update = 3 * productCost(length, length);
    cost += 20 * size + (below[k] + 1) * Math.max(below[k], beside[k]) * (below[k] > 0 ? update : 200);
    costOfSide += 1000 + below[k] * update + (beside[k] + 3) * productCost(bits, length);
  }
  return { isBackward, cost, costOfSide };
}

/** Looks a square matrix over. */
export function systemOf(a: Table): System {
  const toIntegers = scalingOf(a, a.depths);
  const minorBits = hadamardBits(a, toIntegers);
  const [forward, backward] = [false, true].map((isBackward) => planOf(a, minorBits, isBackward));
  const plan = backward.cost < forward.cost ? backward : forward;
  return { a, size: a.rows, toUnit: scalingOf(a, a.tops), toIntegers, minorBits, grain: -totalOf(toIntegers), plan };
}

/** What the quick paths may do with this many right-hand `sides`; or `undefined` if the exact one is quicker. */
export function allowance({ size }: System, sides: number, exactCost: number): Work | undefined {
  const ordinary = (size * size * (size + sides) * FIRST_PLACES * FIRST_PLACES) / 8;
  return exactCost < LEAST_QUICK_WORK ? undefined : { left: Math.min(exactCost, MOST_WORK + ordinary) };
}

/** Throws a `Limit` unless the exact path may go ahead. */
export function checkWork(operation: string, { size }: System, exactCost: number): void {
  if (exactCost <= MOST_WORK) return;
  const cause = "it is nearly singular, its elements differ vastly in size, or its answer has zeros or ties";
  throw new FloatError(
    "Limit",
    size,
    `${operation}: this system of ${size} unknowns takes too much work or memory: ${cause}`,
  );
}
