// Matrices of long fixed-point numbers. The digits of one place make a plane, which is a matrix of small integers. Doubles
// multiply two planes with no rounding (Ozaki, Ogita, Oishi and Rump, 2012), so a product is long multiplication by planes.
import { twoTo } from "@binade/doubles";
import { MANTISSA_DIGITS } from "../../shared/format.js";
import {
  bitsFor,
  type Doubles,
  doubles,
  exponentAbove,
  largest,
  sumBound,
  transposedDoubles,
} from "../doubles/doubles.js";
import { addProducts } from "../doubles/product.js";
import { giveUp, PRODUCT_COST, spend, type Work } from "./work.js";

/** The bits from one place to the next. */
export const DIGIT_BITS = 20;
const BASE = 2 ** 20;

/** No digit is beyond ±2^20, so this many products and a digit stay below 2^53. No row of an operand may be longer. */
export const MOST_TERMS = 4096;

/** One matrix may have this many planes, or more while they have no more than `MOST_DIGITS`. */
const MOST_PLANES = /* @__PURE__ */ Math.ceil(MANTISSA_DIGITS / DIGIT_BITS) + 14;
const MOST_DIGITS = 2 ** 25;

/** The sum of each plane times `2 ** (DIGIT_BITS * place)`. It stands for a true matrix, which it may only be near. */
export interface Planes {
  readonly rows: number;
  readonly columns: number;
  readonly byPlace: Map<number, Doubles>;
  /** Each true element is within `2 ** error` of this one. */
  error: number;
  /** What pays for work on it. */
  readonly work: Work;
}

/** A matrix of zeros. */
export function planes(rows: number, columns: number, work: Work): Planes {
  return { rows, columns, byPlace: new Map(), error: -Infinity, work };
}

/** The plane at a place, which starts as zeros. */
export function planeAt({ rows, columns, byPlace, work }: Planes, place: number): Doubles {
  let plane = byPlace.get(place);
  if (plane === undefined) {
    if (byPlace.size >= MOST_PLANES && byPlace.size * rows * columns >= MOST_DIGITS) giveUp();
    spend(work, 300 + 6 * rows * columns);
    byPlace.set(place, (plane = doubles(rows, columns)));
  }
  return plane;
}

/** The places that have a plane, from the lowest up. */
export function placesOf(a: Planes): number[] {
  return Array.from(a.byPlace.keys()).sort((first, second) => first - second);
}

/** Brings each digit of a plane within ±2^19, and drops the plane if only zeros are left. It tells whether any carried. */
function carryFrom(a: Planes, place: number): boolean {
  const { values } = planeAt(a, place);
  let above: Float64Array | undefined;
  let isEmpty = true;
  for (let index = 0; index < values.length; index++) {
    const excess = Math.round(values[index] / BASE);
    if (excess !== 0) {
      (above ??= planeAt(a, place + 1).values)[index] += excess;
      values[index] -= excess * BASE;
    }
    if (values[index] !== 0) isEmpty = false;
  }
  if (isEmpty) a.byPlace.delete(place);
  return above !== undefined;
}

/** Brings every digit within ±2^19. */
export function carry(a: Planes): void {
  spend(a.work, a.byPlace.size * (100 + 3 * a.rows * a.columns));
  let next = -Infinity;
  for (const place of placesOf(a)) {
    if (place < next) continue;
    for (next = place + 1; carryFrom(a, next - 1);) next++;
  }
}

/** Doubles, rounded to the nearest unit of a place. They then count as exact. */
export function fromDoubles(a: Doubles, place: number, work: Work): Planes {
  const scale = twoTo(-DIGIT_BITS * place);
  if (!(largest(a) * scale < Infinity)) giveUp();
  const result = planes(a.rows, a.columns, work);
  const { values } = planeAt(result, place);
  for (let index = 0; index < values.length; index++) values[index] = Math.round(a.values[index] * scale);
  carry(result);
  return result;
}

/** An exponent whose power of two is above every element, the error aside; -Infinity if there is no plane. */
export function heightOf(a: Planes): number {
  const top = placesOf(a).pop();
  // All lower digits together are below 2 units of the top place.
  return top === undefined ? -Infinity : DIGIT_BITS * top + exponentAbove(largest(planeAt(a, top)) + 1);
}

/**
 * The elements over `2 ** exponent`, which is not far below the height. The places are added from the lowest up, and
 * cannot cancel by more than half, so each result is within 2^-50 of its size and 2^-900, the error aside.
 */
export function approximate(a: Planes, exponent: number): Doubles {
  const result = doubles(a.rows, a.columns);
  const sums = result.values;
  for (const place of placesOf(a)) {
    if (DIGIT_BITS * place - exponent < -940) continue;
    const { values } = planeAt(a, place);
    const unit = twoTo(DIGIT_BITS * place - exponent);
    for (let index = 0; index < sums.length; index++) sums[index] += values[index] * unit;
  }
  return result;
}

/** Adds `a` times the transpose of `b` to `sum`, and gives that. Products of digits below the `lowest` place are left out. */
export function addProduct(sum: Planes, a: Planes, b: Planes, lowest = -Infinity): Planes {
  const { columns } = a;
  const cost = 200 + (a.rows + b.rows) * columns + a.rows * b.rows * (1 + columns * PRODUCT_COST);
  let terms = 0;
  let leftOut = 0;
  for (const [leftPlace, left] of a.byPlace) {
    // Each plane of `a` adds to a plane of the sum at most once.
    if ((terms += columns) > MOST_TERMS) {
      carry(sum);
      terms = columns;
    }
    for (const [rightPlace, right] of b.byPlace) {
      const isKept = leftPlace + rightPlace >= lowest;
      spend(sum.work, isKept ? cost : 20);
      if (isKept) addProducts(planeAt(sum, leftPlace + rightPlace), left, right);
      else leftOut += columns;
    }
  }
  carry(sum);

  // (a + δa)(b + δb) - ab = a δb + δa b + δa δb, in each of `columns` terms. A product that is left out is at most 2^40
  // units of the place below the lowest.
  const spread = (error: number, other: Planes): number =>
    error === -Infinity ? error : error + sumBound(heightOf(other), other.error) + bitsFor(columns);
  const cut = leftOut === 0 ? -Infinity : DIGIT_BITS * (lowest + 1) + bitsFor(leftOut);
  sum.error = sumBound(sum.error, spread(a.error, b), spread(b.error, a), cut);
  return sum;
}

/** `a` times the transpose of `b`, as {@link addProduct} has it. */
export function product(a: Planes, b: Planes, lowest?: number): Planes {
  return addProduct(planes(a.rows, b.rows, a.work), a, b, lowest);
}

/** A copy whose rows are the columns of `a`. */
export function transposedPlanes(a: Planes): Planes {
  const byPlace = new Map(Array.from(a.byPlace, ([place, plane]) => [place, transposedDoubles(plane)]));
  return { ...a, rows: a.columns, columns: a.rows, byPlace };
}
