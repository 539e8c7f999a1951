import { FloatError } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import { reader } from "../array/column.js";
import type { FloatArray } from "../array/float-array.js";
import { isFinite, isNaN, isSignNegative, pack, toNumber } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { INFINITY, ONE } from "../shared/limits.js";
import { checkLimit, checkProducts, matrixArgument, onColumns, shapeOf, toMatrix } from "./arguments.js";
import { MOST_TERMS } from "./digits/planes.js";
import { type Table, tableOfGrid } from "./digits/table.js";
import { type Grid, gridOf, rowsOf, rowsOfIdentity, transposed } from "./grid.js";
import { conditionOf } from "./solver/condition.js";
import { determinantOf } from "./solver/determinant.js";
import { exactProducts } from "./solver/normal.js";
import { ROUNDED } from "./solver/rounded.js";
import { type Sides, solveFor } from "./solver/solve.js";
import { systemOf } from "./solver/system.js";
import type { Matrix, Vector } from "./types.js";

/** The normal equations of a fit take a bigint for each pair of columns. */
const MOST_FITTED = 2048;

const SINGULAR = "the matrix is singular";
const DEPENDENT = "the columns of the matrix are linearly dependent";

/** Throws for the first element that is not finite. The grid of `b` holds its columns as rows. */
function checkFinite(operation: string, name: "a" | "b", grid: Grid): void {
  const element = reader(grid);
  for (let index = 0; index < grid.rows * grid.columns; index++) {
    const x = element(index);
    if (isFinite(x)) continue;
    const place = [Math.floor(index / grid.columns), index % grid.columns];
    const [row, column] = name === "a" ? place : place.reverse();
    const infinity = isSignNegative(x) ? "NegInf" : "PosInf";
    throw new FloatError(
      isNaN(x) ? "NaN" : infinity,
      x,
      `${operation}: ${name} has ${toNumber(x)} in row ${row}, column ${column}`,
    );
  }
}

/** The table of `a`, which must be square and finite. */
function squareTable(operation: string, a: Grid): Table {
  if (a.rows !== a.columns) {
    const hint = operation === "solve" && a.rows > a.columns ? "; leastSquares takes more rows" : "";
    throw new RangeError(`${operation}: a must be square, not ${shapeOf(a)}${hint}`);
  }
  checkLimit(operation, "unknowns", a.rows, MOST_TERMS);
  checkFinite(operation, "a", a);
  return tableOfGrid(a);
}

function sidesOf(columnsOfB: Grid, toTable: (batch: Grid) => Table): Sides {
  return { count: columnsOfB.rows, take: (first, most) => toTable(rowsOf(columnsOfB, first, most)) };
}

function identitySides(size: number): Sides {
  return { count: size, take: (first, most) => tableOfGrid(rowsOfIdentity(size, first, most)) };
}

/** The solutions of `table` for `sides`, as columns. If there are none, the error is about `a` and names this `cause`. */
function solutions(operation: string, a: Matrix, table: Table, sides: Sides, cause: string): Grid {
  return withinBigInt(operation, a, () => {
    const system = systemOf(table);
    const batches = solveFor(operation, system, sides, ROUNDED);
    if (batches === undefined) throw new FloatError("DivisionByZero", a, `${operation}: ${cause}`);
    const result = gridOf(sides.count, system.size);
    batches.forEach(({ bytes }, index) => result.bytes.set(bytes, index * batches[0].bytes.length));
    return transposed(result);
  });
}

/**
 * The `x` with `a x = b`, for each column of `b`. Each element is the exact one for the stored values, rounded once.
 * @throws `FloatError` of kind `DivisionByZero` if `a` is singular, and `NaN`, `PosInf` or `NegInf` for such an element.
 * @example solve(matrix([[2, 1], [1, 3]]), matrix([[3], [4]])); // [[1], [1]]
 */
export function solve(a: Matrix, b: Matrix): Matrix;
/**
 * The `x` with `a x = b`, for a vector `b`, likewise.
 * @example solve(matrix([[2, 1], [1, 3]]), [3, 4]); // [1, 1]
 */
export function solve(a: Matrix, b: Vector): FloatArray;
export function solve(a: Matrix, b: Matrix | Vector): Matrix | FloatArray {
  return onColumns("solve", a, b, "rows", (grid, columnsOfB) => {
    checkProducts("solve", grid, columnsOfB.rows);
    const table = squareTable("solve", grid);
    checkFinite("solve", "b", columnsOfB);
    return solutions("solve", a, table, sidesOf(columnsOfB, tableOfGrid), SINGULAR);
  });
}

function fit(a: Matrix, grid: Grid, columnsOfB: Grid): Grid {
  const operation = "leastSquares";
  const isTall = grid.rows > grid.columns;
  if (isTall) checkLimit(operation, "columns", grid.columns, MOST_FITTED);
  checkProducts(operation, grid, (isTall ? grid.columns : 0) + columnsOfB.rows);
  checkFinite(operation, "a", grid);
  checkFinite(operation, "b", columnsOfB);
  if (grid.rows < grid.columns) {
    throw new FloatError("DivisionByZero", a, `${operation}: ${DEPENDENT}, since it is ${shapeOf(grid)}`);
  }
  if (!isTall)
    return solutions(operation, a, squareTable(operation, grid), sidesOf(columnsOfB, tableOfGrid), DEPENDENT);

  const columns = transposed(grid);
  const sides = sidesOf(columnsOfB, (batch) => exactProducts(batch, columns));
  const table = withinBigInt(operation, a, () => exactProducts(columns, columns));
  return solutions(operation, a, table, sides, DEPENDENT);
}

/**
 * The `x` that makes the sum of the squares of `a x - b` least, for each column of `b`. Each element is the exact one for
 * the stored values, rounded once.
 * @throws `FloatError` of kind `DivisionByZero` if the columns of `a` are dependent, and as `solve` for other elements.
 * @example leastSquares(matrix([[1], [1]]), matrix([[1], [2]])); // [[1.5]]
 */
export function leastSquares(a: Matrix, b: Matrix): Matrix;
/**
 * The `x` that makes the sum of the squares of `a x - b` least, for a vector `b`, likewise.
 * @example leastSquares(matrix([[1, 0], [1, 1], [1, 2]]), [1, 3, 5]); // [1, 2]: the line 1 + 2t
 */
export function leastSquares(a: Matrix, b: Vector): FloatArray;
export function leastSquares(a: Matrix, b: Matrix | Vector): Matrix | FloatArray {
  return onColumns("leastSquares", a, b, "rows", (grid, columnsOfB) => fit(a, grid, columnsOfB));
}

/**
 * The inverse. Each element is the exact one for the stored values, rounded once. To apply it, `solve` rounds less.
 * @throws `FloatError` as `solve` does.
 * @example inverse(matrix([[1, 2], [3, 4]])); // [[-2, 1], [1.5, -0.5]]
 */
export function inverse(a: Matrix): Matrix {
  const table = squareTable("inverse", matrixArgument("inverse", "a", a));
  return toMatrix(solutions("inverse", a, table, identitySides(table.rows), SINGULAR));
}

/**
 * The exact determinant, rounded once. That of a singular matrix is 0; another may underflow to 0.
 * @throws `FloatError` of kind `NaN`, `PosInf` or `NegInf` for such an element.
 * @example det(matrix([[1, 2], [3, 4]])); // -2
 */
export function det(a: Matrix): Float {
  const table = squareTable("det", matrixArgument("det", "a", a));
  return withinBigInt("det", a, () => determinantOf(systemOf(table)));
}

/**
 * The condition number in the 1-norm, to within 1%: how many times a relative error in a system can grow in its solution.
 * It is `INFINITY` if `a` is singular, or if it overflows.
 * @throws `FloatError` as `det` does.
 * @example condition(matrix([[1, 2], [3, 4]])); // 21
 */
export function condition(a: Matrix): Float {
  const table = squareTable("condition", matrixArgument("condition", "a", a));
  if (table.rows === 0) return ONE;
  const result = withinBigInt("condition", a, () => conditionOf(systemOf(table), identitySides(table.rows)));
  return result === undefined ? INFINITY : pack(result);
}
