// A matrix as memory, once it has been checked. Nothing that takes one runs any of the user's code.
import type { Column } from "@binade/memory";
import { allocate, viewOf } from "../array/column.js";
import * as backend from "../shared/backend/index.js";
import { ONE } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";

const BYTES = parameters.BYTES;

/** Elements of this format, row by row. */
export interface Grid extends Column {
  readonly rows: number;
  readonly columns: number;
}

/** A grid over `bytes`, or of zeros. */
export function gridOf(rows: number, columns: number, bytes: Uint8Array = allocate(rows * columns).bytes): Grid {
  return { rows, columns, bytes, size: BYTES };
}

/** Up to `most` rows from `first` on, in the same memory. */
export function rowsOf({ rows, columns, bytes }: Grid, first: number, most: number): Grid {
  const count = Math.min(most, rows - first);
  return gridOf(count, columns, bytes.subarray(first * columns * BYTES, (first + count) * columns * BYTES));
}

/** Those rows of the identity matrix. */
export function rowsOfIdentity(size: number, first: number, most: number): Grid {
  const grid = gridOf(Math.min(most, size - first), size);
  const view = viewOf(grid.bytes);
  for (let row = 0; row < grid.rows; row++) backend.write(view, (row * size + first + row) * BYTES, ONE, true);
  return grid;
}

/** A copy whose rows are the columns of `grid`. */
export function transposed({ rows, columns, bytes }: Grid): Grid {
  const result = gridOf(columns, rows);
  const source = viewOf(bytes);
  const target = viewOf(result.bytes);
  for (let row = 0, from = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, from += BYTES) {
      const to = (column * rows + row) * BYTES;
      if (BYTES < 4) for (let at = 0; at < BYTES; at++) target.setInt8(to + at, source.getInt8(from + at));
      else for (let at = 0; at < BYTES; at += 4) target.setInt32(to + at, source.getInt32(from + at, true), true);
    }
  }
  return result;
}
