import type { AnyFloat, MatrixJson, MatrixOf } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { type Column, lengthOf } from "@binade/memory";
import { FloatArray } from "../array/float-array.js";
import { checkShape, convertVector, gridArgument, isList, isVector, toMatrix } from "./arguments.js";
import { type Grid, gridOf, rowsOfIdentity } from "./grid.js";
import type { Matrix, Vector } from "./types.js";

function fromRows(list: Iterable<unknown>): Grid {
  const rows: Column[] = [];
  let columns = 0;
  for (const values of list) {
    if (!isVector(values)) throw wrongType("matrix", `a list of values for row ${rows.length}`, values);
    const row = convertVector("matrix", `row ${rows.length}`, values);
    if (rows.length === 0) columns = lengthOf(row);
    if (lengthOf(row) !== columns) {
      throw new RangeError(`matrix: row ${rows.length} has a length of ${lengthOf(row)}, and row 0 of ${columns}`);
    }
    checkShape("matrix", rows.push(row), columns);
  }
  const grid = gridOf(rows.length, columns);
  rows.forEach(({ bytes }, index) => grid.bytes.set(bytes, index * bytes.length));
  return grid;
}

/**
 * A new matrix, with each value rounded once, from a list of rows, the `Matrix` of any precision, or its parsed JSON.
 * @throws `RangeError` if the rows differ in length.
 * @example matrix([[2, 1], ["0.1", 3n]]);
 */
export function matrix(rows: (Iterable<Vector> & object) | MatrixOf<AnyFloat> | MatrixJson): Matrix {
  if (isList(rows)) return toMatrix(fromRows(rows));
  const { rows: rowCount, columns, data } = (rows ?? {}) as MatrixJson;
  if (!isVector(data)) throw wrongType("matrix", "a list of rows, or a Matrix", rows);
  checkShape("matrix", rowCount, columns);
  return toMatrix(gridArgument("matrix", "data", FloatArray.from(data), rowCount, columns));
}

/**
 * A matrix over `data`, which holds its elements row by row. The two share their memory.
 * @throws `RangeError` unless the length of `data` is `rows * columns`.
 * @example fromArray(FloatArray.from([1, 2, 3, 4, 5, 6]), 2, 3);
 */
export function fromArray(data: FloatArray, rows: number, columns: number): Matrix {
  // A structured clone has lost its methods.
  return toMatrix(
    gridArgument("fromArray", "data", data, rows, columns),
    data instanceof FloatArray ? data : undefined,
  );
}

/**
 * A matrix of zeros.
 * @example zeros(2, 3);
 */
export function zeros(rows: number, columns: number): Matrix {
  checkShape("zeros", rows, columns);
  return toMatrix(gridOf(rows, columns));
}

/**
 * A square matrix with ones on its diagonal, and zeros elsewhere.
 * @example identity(3);
 */
export function identity(size: number): Matrix {
  checkShape("identity", size, size);
  return toMatrix(rowsOfIdentity(size, 0, size));
}
