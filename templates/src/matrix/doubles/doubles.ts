// Matrices of doubles, which the quick paths compute in.
import { topExponent } from "@binade/doubles";

/** Doubles, row by row. */
export interface Doubles {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** A matrix over `values`, or of zeros. */
export function doubles(
  rows: number,
  columns: number,
  values: Float64Array = new Float64Array(rows * columns),
): Doubles {
  return { rows, columns, values };
}

/** A copy whose rows are the columns of `a`. */
export function transposedDoubles({ rows, columns, values }: Doubles): Doubles {
  const result = new Float64Array(values.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) result[column * rows + row] = values[row * columns + column];
  }
  return doubles(columns, rows, result);
}

/** The greatest magnitude; NaN if any is. */
export function largest({ values }: Doubles): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) most = Math.max(most, Math.abs(values[index]));
  return most;
}

/** The ∞-norm: the greatest sum of magnitudes in a row; NaN if any is. */
export function norm({ rows, columns, values }: Doubles): number {
  let most = 0;
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let index = row * columns; index < (row + 1) * columns; index++) sum += Math.abs(values[index]);
    most = Math.max(most, sum);
  }
  return most;
}

/** The least `e` with `|x| < 2 ** e`, for finite `x`; -Infinity for zero. */
export function exponentAbove(x: number): number {
  return x === 0 ? -Infinity : topExponent(x) + 1;
}

/** The least `e` ≥ 0 with `count <= 2 ** e`. */
export function bitsFor(count: number): number {
  return Math.max(exponentAbove(Math.max(count - 1, 0)), 0);
}

/** An exponent whose power of two is at least the sum of those of `exponents`. */
export function sumBound(...exponents: number[]): number {
  return Math.max(...exponents) + bitsFor(exponents.filter((exponent) => exponent > -Infinity).length);
}
