import { badInteger, floatArgument } from "../array/arguments.js";
import { reader, viewOf } from "../array/column.js";
import { read, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { matrixArgument, toMatrix } from "./arguments.js";
import { type Grid, transposed } from "./grid.js";
import type { Matrix } from "./types.js";

function checkIndex(operation: string, name: string, index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw badInteger(operation, name, index, ` of 0 or more and below ${count}`);
}

function offsetOf(operation: string, { rows, columns, size }: Grid, row: number, column: number): number {
  checkIndex(operation, "the row", row, rows);
  checkIndex(operation, "the column", column, columns);
  return (row * columns + column) * size;
}

/**
 * The element in a row and a column, which count from 0.
 * @example get(matrix([[1, 2], [3, 4]]), 1, 0); // 3
 */
export function get(a: Matrix, row: number, column: number): Float {
  const grid = matrixArgument("get", "a", a);
  return read(viewOf(grid.bytes), offsetOf("get", grid, row, column), true);
}

/**
 * Stores `x` in a row and a column, which count from 0.
 * @example set(a, 1, 0, PI);
 */
export function set(a: Matrix, row: number, column: number, x: Float): void {
  const grid = matrixArgument("set", "a", a);
  write(viewOf(grid.bytes), offsetOf("set", grid, row, column), floatArgument("set", "a Float", x), true);
}

/**
 * The elements, as a plain array for each row.
 * @example toRows(identity(2)); // [[1, 0], [0, 1]]
 */
export function toRows(a: Matrix): Float[][] {
  const grid = matrixArgument("toRows", "a", a);
  const { rows, columns } = grid;
  const element = reader(grid);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => element(row * columns + column)),
  );
}

/**
 * A new matrix whose rows are the columns of `a`.
 * @example transpose(matrix([[1, 2]])); // [[1], [2]]
 */
export function transpose(a: Matrix): Matrix {
  return toMatrix(transposed(matrixArgument("transpose", "a", a)));
}
