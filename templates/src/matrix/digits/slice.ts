// From a table to planes, given a scaling that brings its elements below 1. Digits count from 1 after the point.
import * as digits from "../../shared/digits.js";
import type { Doubles } from "../doubles/doubles.js";
import { carry, DIGIT_BITS, type Planes, planeAt, planes } from "./planes.js";
import type { Scaling, Table } from "./table.js";
import { spend, type Work } from "./work.js";

const bitsFrom = digits.bitsFrom;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

type Visit = (digit: number, after: number, row: number, column: number) => void;

/** Visits the digits other than zero from the one `from` after the point to the one `to`. It tells whether any follow. */
function forEachDigit(table: Table, scaling: Scaling, from: number, to: number, visit: Visit): boolean {
  const { rows, columns, at, tops, depths } = table;
  let isCut = false;
  for (let row = 0, index = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, index++) {
      const point = scaling.rows[row] + scaling.columns[column];
      const length = point + depths[index];
      if (length <= DIGIT_BITS * (from - 1)) continue;
      if (length > DIGIT_BITS * to) isCut = true;

      const x = at(index);
      const first = Math.max(Math.floor((point - tops[index]) / DIGIT_BITS) + 1, from);
      const last = Math.min(Math.ceil(length / DIGIT_BITS), to);
      for (let after = first; after <= last; after++) {
        const digit = bitsFrom(x, point - DIGIT_BITS * after) & DIGIT_MASK;
        if (digit !== 0) visit(x.negative ? -digit : digit, after, row, column);
      }
    }
  }
  return isCut;
}

/** The table, cut off after `count` digits. */
export function slice(table: Table, scaling: Scaling, count: number, work: Work): Planes {
  const { rows, columns } = table;
  const result = planes(rows, columns, work);
  const layers: Float64Array[] = [];
  const isCut = forEachDigit(table, scaling, 1, count, (digit, after, row, column) => {
    (layers[after] ??= planeAt(result, -after).values)[row * columns + column] = digit;
  });
  if (isCut) result.error = -DIGIT_BITS * count;
  return result;
}

/**
 * Adds a `plane` at a `place`, times the transpose of what {@link slice} cuts off, to `sum`. It goes digit by digit, since
 * an element has only a few however small it is, and whole planes of them would be nearly all zeros.
 */
export function addCutProduct(
  sum: Planes,
  plane: Doubles,
  place: number,
  table: Table,
  scaling: Scaling,
  count: number,
): void {
  const { rows, columns, values } = plane;
  const layers: Float64Array[] = [];
  let visits = 0;
  forEachDigit(table, scaling, count + 1, Infinity, (digit, after, row, column) => {
    const layer = (layers[after] ??= planeAt(sum, place - after).values);
    for (let side = 0; side < rows; side++) layer[side * sum.columns + row] += digit * values[side * columns + column];
    visits++;
  });
  spend(sum.work, 3 * table.tops.length + visits * (20 + 2 * rows));
  carry(sum);
}
