// The normal equations of a fit. They are exact, so it does no harm that they square the condition number.
import * as exact from "@binade/exact/internal";
import { exactTotal } from "../../array/accumulate.js";
import { hasSumKernel } from "../../array/sum-kernel.js";
import { BYTES } from "../../shared/parameters.js";
import { MOST_TERMS, type Planes, product } from "../digits/planes.js";
import { valueAt } from "../digits/read.js";
import { slice } from "../digits/slice.js";
import { scalingOf, type Table, tableOfGrid, tableOfValues } from "../digits/table.js";
import { attempt, type Work } from "../digits/work.js";
import { type Grid, gridOf, rowsOf } from "../grid.js";

/** With no WebAssembly, a term of `exactTotal` takes as long as this much work on planes. */
const TERM_COST = 100;

function byRows(a: Grid, b: Grid): exact.Unpacked[] {
  const sums: exact.Unpacked[] = [];
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      sums.push(a === b && j < i ? sums[j * b.rows + i] : exactTotal([rowsOf(a, i, 1), rowsOf(b, j, 1)]));
    }
  }
  return sums;
}

/** The planes of as many columns as one product may have, from `first` on, and the exponent that scales each row. */
function stretchOf(grid: Grid, first: number, work: Work): [Planes, Float64Array] {
  const stretch = gridOf(grid.rows, Math.min(MOST_TERMS, grid.columns - first));
  for (let row = 0; row < grid.rows; row++) {
    const start = (row * grid.columns + first) * BYTES;
    rowsOf(stretch, row, 1).bytes.set(grid.bytes.subarray(start, start + stretch.columns * BYTES));
  }
  const table = tableOfGrid(stretch);
  const scaling = scalingOf(table, table.tops, new Float64Array(stretch.columns));
  return [slice(table, scaling, Infinity, work), scaling.rows];
}

function byPlanes(a: Grid, b: Grid): exact.Unpacked[] {
  const work = { left: a.rows * b.rows * a.columns * TERM_COST };
  let sums = new Array<exact.Unpacked>(a.rows * b.rows).fill(exact.zero(false));
  for (let first = 0; first < a.columns; first += MOST_TERMS) {
    const [left, leftScales] = stretchOf(a, first, work);
    const [right, rightScales] = a === b ? [left, leftScales] : stretchOf(b, first, work);
    const part = product(left, right);
    const scaleAt = (index: number): number => leftScales[Math.floor(index / b.rows)] + rightScales[index % b.rows];
    sums = sums.map((sum, index) => exact.add(sum, exact.scale(valueAt(part, index), scaleAt(index))));
  }
  return sums;
}

/** The exact product of each row of `a` and each row of `b`, all finite. */
export function exactProducts(a: Grid, b: Grid): Table {
  const sums = hasSumKernel() ? undefined : attempt(() => byPlanes(a, b));
  return tableOfValues(a.rows, b.rows, sums ?? byRows(a, b));
}
