import type { AnyFloat } from "../values.js";
import type { FloatArrayConstructor, FloatArrayOf } from "./array.js";

/** The `Matrix` of the precision whose `Float` is `F`. */
export interface MatrixOf<F> {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** The elements themselves, not a copy, row by row. */
  readonly data: FloatArrayOf<F>;
}

/** A matrix as `JSON.parse` gives it back. */
export interface MatrixJson {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** The shortest decimal of each element, row by row. */
  readonly data: readonly string[];
}

/** Anything that `FloatArray.from` takes, in the precision whose `Float` is `F`. */
export type VectorOf<F> = Parameters<FloatArrayConstructor<F>["from"]>[0];

/** An operation whose result is a matrix if `b` is one, and an array if `b` is a vector. */
interface OnColumns<F> {
  (a: MatrixOf<F>, b: MatrixOf<F>): MatrixOf<F>;
  (a: MatrixOf<F>, b: VectorOf<F>): FloatArrayOf<F>;
}

/**
 * The `./matrix` entry of any precision, for code that is generic over precision. Call it; do not implement it, since it
 * gains members.
 *
 * @example
 * function fitted<F>(matrices: MatrixApi<F>, a: MatrixOf<F>, b: FloatArrayOf<F>): FloatArrayOf<F> {
 *   return matrices.mul(a, matrices.leastSquares(a, b));
 * }
 */
export interface MatrixApi<F> {
  readonly matrix: (
    rows: (Iterable<VectorOf<F>> & object) | MatrixOf<F> | MatrixOf<AnyFloat> | MatrixJson,
  ) => MatrixOf<F>;
  readonly fromArray: (data: FloatArrayOf<F>, rows: number, columns: number) => MatrixOf<F>;
  readonly zeros: (rows: number, columns: number) => MatrixOf<F>;
  readonly identity: (size: number) => MatrixOf<F>;
  readonly get: (a: MatrixOf<F>, row: number, column: number) => F;
  readonly set: (a: MatrixOf<F>, row: number, column: number, x: F) => void;
  readonly toRows: (a: MatrixOf<F>) => F[][];
  readonly transpose: (a: MatrixOf<F>) => MatrixOf<F>;
  readonly mul: OnColumns<F>;
  readonly solve: OnColumns<F>;
  readonly leastSquares: OnColumns<F>;
  readonly inverse: (a: MatrixOf<F>) => MatrixOf<F>;
  readonly det: (a: MatrixOf<F>) => F;
  readonly condition: (a: MatrixOf<F>) => F;
}
