// The exact way, which defines every result: elimination on integers, with no fractions (Bareiss, 1968).
//
// After step k each element of the later rows is a minor of order k + 2, so dividing by the pivot of the step before leaves
// no remainder. A row with a zero under the pivot would only be scaled. That waits until the row is next used, so the
// zeros of a banded or triangular matrix cost next to nothing.
import { shift } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { unpackLong } from "../../array/long.js";
import { type Scaling, scalingOf, type Table } from "../digits/table.js";
import type { System } from "./system.js";

interface Row {
  readonly values: bigint[];
  /** The pivot of the last step that changed it. */
  divisor: bigint;
}

/** Makes the rows upper triangular in their first columns, and gives the determinant of those. */
function triangulate(rows: Row[]): bigint {
  let previous = 1n;
  let sign = 1n;
  for (let k = 0; k < rows.length; k++) {
    const [top, ...others] = rows.filter(({ values }, index) => index >= k && values[k] !== 0n);
    if (top === undefined) return 0n;
    if (top !== rows[k]) {
      rows[rows.indexOf(top)] = rows[k];
      rows[k] = top;
      sign = -sign;
    }

    const catchUp = (x: bigint): bigint => (x === 0n || top.divisor === previous ? x : (x * previous) / top.divisor);
    const pivot = catchUp(top.values[k]);
    const current = others.length === 0 ? [] : top.values.map(catchUp);
    for (const row of others) {
      const { values, divisor } = row;
      for (let j = k + 1; j < values.length; j++) {
        if (values[j] !== 0n || current[j] !== 0n) values[j] = (pivot * values[j] - values[k] * current[j]) / divisor;
      }
      values[k] = 0n;
      row.divisor = pivot;
    }
    previous = pivot;
  }
  return sign * previous;
}

/** The solution for a column of triangular rows, times the determinant, which makes it integers (Cramer). */
function substitute(rows: Row[], column: number, determinant: bigint): bigint[] {
  const solution = rows.map(() => 0n);
  for (let i = rows.length - 1; i >= 0; i--) {
    const { values } = rows[i];
    let rest = determinant * values[column];
    for (let j = i + 1; j < rows.length; j++) if (values[j] !== 0n) rest -= values[j] * solution[j];
    solution[i] = rest / values[i];
  }
  return solution;
}

function integerAt(table: Table, { rows, columns }: Scaling, i: number, j: number): bigint {
  const index = i * table.columns + j;
  if (table.tops[index] === -Infinity) return 0n;
  const x = unpackLong(table.at(index));
  return shift(exact.signedSignificand(x), BigInt(x.exponent + rows[i] + columns[j]));
}

/** The rows of the system as integers, in the order of its plan, each followed by those that `more` gives. */
function rowsOf({ a, size, toIntegers, plan }: System, more: (row: number) => bigint[]): Row[] {
  const order = Array.from({ length: size }, (_, index) => (plan.isBackward ? size - 1 - index : index));
  return order.map((i) => ({ values: order.map((j) => integerAt(a, toIntegers, i, j)).concat(more(i)), divisor: 1n }));
}

/** The determinant. */
export function exactDeterminant(system: System): exact.Unpacked {
  return exact.fromInteger(triangulate(rowsOf(system, () => [])), system.grain);
}

/** The solution for each row of some right-hand sides, over one denominator. */
export interface Fractions {
  readonly numerators: exact.Unpacked[][];
  readonly denominator: exact.Unpacked;
}

/** Solves for each row of `sides`. It gives `undefined` if the matrix is singular. */
export function solveExactly(system: System, sides: Table): Fractions | undefined {
  const { size, toIntegers, plan } = system;
  const scaling = scalingOf(sides, sides.depths, toIntegers.rows);
  const indices = Array.from({ length: sides.rows }, (_, side) => side);
  const rows = rowsOf(system, (row) => indices.map((side) => integerAt(sides, scaling, side, row)));
  const determinant = triangulate(rows);
  if (determinant === 0n) return undefined;

  const numerators = indices.map((side) => {
    const solution = substitute(rows, size + side, determinant);
    if (plan.isBackward) solution.reverse();
    return solution.map((integer, j) => exact.fromInteger(integer, toIntegers.columns[j] - scaling.rows[side]));
  });
  return { numerators, denominator: exact.fromInteger(determinant) };
}
