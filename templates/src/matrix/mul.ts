import { areAllNegative, roundedTotal } from "../array/accumulate.js";
import { reader, viewOf } from "../array/column.js";
import type { FloatArray } from "../array/float-array.js";
import { tryEstimate } from "../array/shortcuts.js";
import { hasSumKernel } from "../array/sum-kernel.js";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BITS } from "../shared/format.js";
import { NEG_ZERO, ZERO } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";
import { checkProducts, checkShape, onColumns } from "./arguments.js";
import { type Doubles, doubles } from "./doubles/doubles.js";
import { addProducts } from "./doubles/product.js";
import { type Grid, gridOf, rowsOf } from "./grid.js";
import { estimateProducts } from "./product/estimate.js";
import type { Matrix, Vector } from "./types.js";

const { isFinite, isZero, write } = backend;
const BYTES = parameters.BYTES;

/** The result is made in blocks of this many rows and columns, which bounds the memory that an estimate takes. */
const BLOCK = 512;

/** With fewer rows or columns in a block, preparing an estimate takes longer than the kernel of `dot`. */
const FEWEST_ESTIMATED = BITS > 64 ? 12 : 6;

/** 0 for each zero, 1 for any other finite element, and NaN for the rest. */
function patternOf(grid: Grid): Doubles {
  const element = reader(grid);
  const pattern = doubles(grid.rows, grid.columns);
  for (let index = 0; index < pattern.values.length; index++) {
    const x = element(index);
    pattern.values[index] = isFinite(x) ? +!isZero(x) : NaN;
  }
  return pattern;
}

/** Writes the product of each row of `a` and each row of `b` into `result`, from its element `start` on. */
function multiplyBlock(result: Grid, start: number, a: Grid, b: Grid): void {
  const isEstimated = Math.min(a.rows, b.rows) >= FEWEST_ESTIMATED || !hasSumKernel();
  const estimate = isEstimated ? estimateProducts(a, b) : undefined;
  const [lefts, rights] = [a, b].map((grid) => Array.from({ length: grid.rows }, (_, row) => rowsOf(grid, row, 1)));
  let doubts = 0;
  let overlaps: Doubles | undefined;

  function exactly(i: number, j: number): Float {
    // No estimate tells a zero from a tiny number. Where many are in doubt, the operands may well be sparse.
    if (isEstimated && ++doubts === Math.ceil((a.rows * b.rows) / 8)) {
      overlaps = addProducts(doubles(a.rows, b.rows), patternOf(a), patternOf(b));
    }
    if (overlaps?.values[i * b.rows + j] === 0) return ZERO;
    const factors = [lefts[i], rights[j]];
    return tryEstimate(factors) ?? roundedTotal(factors, 1);
  }

  const view = viewOf(result.bytes);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      const x = estimate?.(i, j) ?? exactly(i, j);
      const isNegativeZero = isZero(x) && areAllNegative([lefts[i], rights[j]]);
      write(view, (start + i * result.columns + j) * BYTES, isNegativeZero ? NEG_ZERO : x, true);
    }
  }
}

function multiply(a: Grid, columnsOfB: Grid): Grid {
  checkShape("mul", a.rows, columnsOfB.rows);
  checkProducts("mul", a, columnsOfB.rows);
  const result = gridOf(a.rows, columnsOfB.rows);
  for (let i = 0; i < result.rows; i += BLOCK) {
    for (let j = 0; j < result.columns; j += BLOCK) {
      multiplyBlock(result, i * result.columns + j, rowsOf(a, i, BLOCK), rowsOf(columnsOfB, j, BLOCK));
    }
  }
  return result;
}

/**
 * The product of two matrices. Each element has the bits of `dot` of its row and its column: their exact sum of exact
 * products, rounded once.
 * @throws `RangeError` unless `b` has a row for each column of `a`.
 * @example mul(matrix([[1, 2]]), matrix([[3], [4]])); // [[11]]
 */
export function mul(a: Matrix, b: Matrix): Matrix;
/**
 * The product of a matrix and a vector, likewise.
 * @example mul(matrix([[1, 2]]), [3, 4]); // [11]
 */
export function mul(a: Matrix, b: Vector): FloatArray;
export function mul(a: Matrix, b: Matrix | Vector): Matrix | FloatArray {
  return onColumns("mul", a, b, "columns", multiply);
}
