// Between the caller's values and grids.
import { FloatError } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { type Column, isGone, lengthOf, present } from "@binade/memory";
import { arrayArgument, badInteger, formatOf, TAG, type Tagged } from "../array/arguments.js";
import { convert } from "../array/convert.js";
import { FloatArray } from "../array/float-array.js";
import { firstItems, GONE, INSPECT, type InspectOptions, listOf } from "../array/inspect.js";
import { from } from "../main/conversion/index.js";
import type { Convertible } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { type Grid, gridOf, transposed } from "./grid.js";
import type { Matrix as AnyMatrix, Vector } from "./types.js";

const MOST_ELEMENTS = 2 ** 26;
const MOST_PRODUCTS = 2 ** 36;

/** Its fields are its JSON too. */
class Matrix implements AnyMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: FloatArray;

  constructor(rows: number, columns: number, data: FloatArray) {
    // A -0 passes for a count.
    this.rows = Math.abs(rows);
    this.columns = Math.abs(columns);
    this.data = data;
  }

  [INSPECT](_depth: number, options?: InspectOptions): string {
    const { rows, columns, data } = this;
    const title = `Matrix<${NAME}>(${shapeOf(this)})`;
    if (isGone(data.bytes)) return `${title} ${GONE}`;
    const lines = firstItems(
      rows,
      "row",
      (row) => listOf(data.subarray(row * columns, (row + 1) * columns), options),
      options,
    );
    return rows === 0 ? `${title} []` : `${title} [\n  ${lines.join(",\n  ")}\n]`;
  }
}

/** A matrix in the memory of `grid`. */
export function toMatrix({ rows, columns, bytes }: Grid, data: FloatArray = FloatArray.fromBytes(bytes)): AnyMatrix {
  return new Matrix(rows, columns, data);
}

/** As in `2 by 3`. */
export function shapeOf({ rows, columns }: Pick<Grid, "rows" | "columns">): string {
  return `${rows} by ${columns}`;
}

/** Throws a `Limit` if there are more than `most` of `what`. */
export function checkLimit(operation: string, what: string, count: number, most: number): void {
  if (count > most) throw new FloatError("Limit", count, `${operation}: the limit is ${most} ${what}, not ${count}`);
}

/** Throws unless a matrix may have this shape. */
export function checkShape(operation: string, rows: number, columns: number): void {
  if (!Number.isInteger(rows) || rows < 0) throw badInteger(operation, "the rows", rows, " of 0 or more");
  if (!Number.isInteger(columns) || columns < 0) throw badInteger(operation, "the columns", columns, " of 0 or more");
  checkLimit(operation, "elements in a matrix", Math.max(rows, 1) * Math.max(columns, 1), MOST_ELEMENTS);
}

/** Throws unless each row of `a` may be multiplied by `count` others. */
export function checkProducts(operation: string, a: Grid, count: number): void {
  checkLimit(operation, "products of two elements", a.rows * a.columns * count, MOST_PRODUCTS);
}

/** `data`, which must be an array of this format that fills this shape. */
export function gridArgument(operation: string, name: string, data: unknown, rows: number, columns: number): Grid {
  const elements = arrayArgument(operation, name, data);
  checkShape(operation, rows, columns);
  if (lengthOf(elements) === rows * columns) return gridOf(rows, columns, elements.bytes);
  const expected = `${rows * columns} elements for ${shapeOf({ rows, columns })}`;
  throw new RangeError(`${operation}: ${name} must have ${expected}, not ${lengthOf(elements)}`);
}

/** The argument `name`, which must be a matrix of this format. */
export function matrixArgument(operation: string, name: string, value: unknown): Grid {
  const { rows, columns, data } = (value ?? {}) as AnyMatrix;
  if ((data as Partial<Tagged> | undefined)?.binadeArray === TAG)
    return gridArgument(operation, name, data, rows, columns);
  if (Array.isArray(value)) throw new TypeError(`${operation}: ${name} is a list; pass matrix(${name})`);
  if (formatOf(data) === undefined) throw wrongType(operation, `a Matrix for ${name}, which matrix() makes`, value);
  throw new TypeError(`${operation}: ${name} is not a Matrix of ${NAME}; convert it with matrix()`);
}

/** Whether `value` is an object that a loop can go through. */
export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function";
}

/** Whether `FloatArray.from` takes `value`, as far as can be told without its elements. */
export function isVector(value: unknown): value is Vector {
  return isList(value) || formatOf(value) !== undefined;
}

function isRefused(value: Convertible): boolean {
  try {
    from(value);
    return false;
  } catch {
    return true;
  }
}

/** The elements of the vector `name`. The error for a bad value names it, and the index if it can be read again. */
export function convertVector(operation: string, name: string, values: Vector): Column {
  try {
    return convert(values);
  } catch (error) {
    if (!(error instanceof Error) || !error.message.startsWith("from:")) throw error;
    const index = Array.isArray(values) ? values.findIndex(isRefused) : -1;
    const place = index === -1 ? name : `${name} at index ${index}`;
    const message = error.message.replace("from:", `${operation}: in ${place},`);
    throw error instanceof FloatError ? new FloatError(error.kind, error.value, message) : new TypeError(message);
  }
}

function vectorArgument(operation: string, b: Vector): Grid {
  if (Array.isArray(b) && isVector(b[0])) throw new TypeError(`${operation}: b is a list of rows; pass matrix(b)`);
  const elements = convertVector(operation, "b", b);
  return gridOf(lengthOf(elements), 1, elements.bytes);
}

/**
 * Checks `a`, and `b`, which has a row for each of its `fitting` rows or columns. `compute` gets `a` and the transpose of
 * `b`. What it gives becomes a matrix if `b` is one, and otherwise an array.
 */
export function onColumns(
  operation: string,
  a: unknown,
  b: unknown,
  fitting: "rows" | "columns",
  compute: (a: Grid, columnsOfB: Grid) => Grid,
): AnyMatrix | FloatArray {
  const left = matrixArgument(operation, "a", a);
  if (typeof b !== "object") throw wrongType(operation, "a vector or a Matrix for b", b);
  const givesArray = isVector(b);
  const right = givesArray ? vectorArgument(operation, b) : matrixArgument(operation, "b", b);
  // Reading `b` may have run any code.
  const length = present(operation, "a", left.bytes).length / left.size;
  if (length !== left.rows * left.columns) throw new RangeError(`${operation}: the memory of a was resized`);
  if (right.rows !== left[fitting]) {
    const expected = `${left[fitting]} ${givesArray ? "elements" : "rows"}`;
    throw new RangeError(`${operation}: a is ${shapeOf(left)}, so b must have ${expected}, not ${right.rows}`);
  }
  const result = compute(left, givesArray ? gridOf(1, right.rows, right.bytes) : transposed(right));
  return givesArray ? FloatArray.fromBytes(result.bytes) : toMatrix(result);
}
