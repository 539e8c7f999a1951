// Gauss-Jordan elimination in place, in doubles or modulo a prime. No proof rests on how good its result is.
//
// Step k turns column k into that of the identity, and keeps there what the same step does to the identity. The steps of
// a panel of columns run on the panel alone. It then holds their product, which the kernel applies to the other columns.
import { type Doubles, doubles, largest } from "./doubles.js";
import { addProducts } from "./product.js";

/** The numbers to compute in. */
export interface Field {
  /** The short form of a sum of products. */
  reduce(x: number): number;
  /** One over a pivot, which may be zero. */
  reciprocal(x: number): number;
}

/** For elements of about 1, beside whose rounding errors a zero may as well be 2^-58. */
const REALS: Field = { reduce: (x) => x, reciprocal: (x) => 1 / (x || 2 ** -58) };

/** How to eliminate. */
export interface Method {
  /** Only below the diagonal, so that the result times the matrix is upper triangular, with ones on its diagonal. */
  readonly isForward?: boolean;
  /** With the diagonal for pivots, not the greatest element of each column. */
  readonly keepsOrder?: boolean;
}

/** What an elimination did. */
export interface Elimination {
  /** The product of all steps: the inverse, unless it went only forward. */
  readonly steps: Doubles;
  /** The row of each pivot. After forward steps, their columns in this order are exactly lower triangular. */
  readonly order: number[];
  /** Whether that order is an odd permutation. */
  isOdd: boolean;
  /** The number of pivots before the first that was zero. */
  independent: number;
}

const PANEL_WIDTH = 16;

function swapRows({ columns, values }: Doubles, i: number, k: number): void {
  const kept = values.slice(i * columns, (i + 1) * columns);
  values.copyWithin(i * columns, k * columns, (k + 1) * columns);
  values.set(kept, k * columns);
}

/** Reduces a column of the panel, and gives the row from `k` on that has its greatest element. */
function pivotRow({ rows, columns, values }: Doubles, column: number, k: number, field: Field): number {
  let best = k;
  for (let row = 0; row < rows; row++) {
    const x = (values[row * columns + column] = field.reduce(values[row * columns + column]));
    if (row > k && Math.abs(x) > Math.abs(values[best * columns + column])) best = row;
  }
  return best;
}

/** Step `k`, which is in this `column` of the panel. Rows before `first` take no part. */
function step({ rows, columns, values }: Doubles, column: number, k: number, first: number, field: Field): void {
  const top = k * columns;
  const reciprocal = field.reciprocal(values[top + column]);
  values[top + column] = 1;
  for (let j = 0; j < columns; j++) values[top + j] = field.reduce(field.reduce(values[top + j]) * reciprocal);

  for (let row = 0; row < rows; row++) {
    const start = row * columns;
    const factor = values[start + column];
    if (row === k || factor === 0) continue;
    values[start + column] = 0;
    if (row >= first) for (let j = 0; j < columns; j++) values[start + j] -= factor * values[top + j];
  }
}

function takePanel({ rows, values }: Doubles, first: number): Doubles {
  const width = Math.min(PANEL_WIDTH, rows - first);
  const panel = doubles(rows, width);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < width; j++) panel.values[row * width + j] = values[row * rows + first + j];
  }
  return panel;
}

/** Applies the steps in `panel` to the rest of `a`, and puts it in its place. */
function applyPanel(a: Doubles, panel: Doubles, first: number, field: Field): void {
  const { rows, values } = a;
  const width = panel.columns;
  const pivotRows = doubles(rows, width);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < width; j++) {
      pivotRows.values[i * width + j] = field.reduce(values[(first + j) * rows + i]);
      panel.values[i * width + j] = field.reduce(panel.values[i * width + j]);
    }
  }
  values.fill(0, first * rows, (first + width) * rows);
  addProducts(a, panel, pivotRows);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < width; j++) values[row * rows + first + j] = panel.values[row * width + j];
  }
}

/** Eliminates in a square matrix, and spoils it. */
export function eliminate(a: Doubles, field: Field, { isForward, keepsOrder }: Method = {}): Elimination {
  const size = a.rows;
  const order = Array.from({ length: size }, (_, row) => row);
  const result = { steps: doubles(size, size), order, isOdd: false, independent: size };

  for (let first = 0; first < size; first += PANEL_WIDTH) {
    const panel = takePanel(a, first);
    for (let column = 0, k = first; column < panel.columns; column++, k++) {
      const row = pivotRow(panel, column, k, field);
      if (row !== k && !keepsOrder) {
        swapRows(a, row, k);
        swapRows(panel, row, k);
        [order[row], order[k]] = [order[k], order[row]];
        result.isOdd = !result.isOdd;
      }
      if (panel.values[k * panel.columns + column] === 0) result.independent = Math.min(result.independent, k);
      step(panel, column, k, isForward ? k : 0, field);
    }
    applyPanel(a, panel, first, field);
  }

  for (let row = 0; row < size; row++) {
    const end = isForward ? row + 1 : size;
    for (let k = 0; k < end; k++) result.steps.values[row * size + order[k]] = field.reduce(a.values[row * size + k]);
  }
  return result;
}

/**
 * Eliminates in doubles. What they make of a matrix that is nearer to singular than its rounding errors may be of any
 * size, and of no use. So that is tried again with a little noise, which keeps the steps below about 2^53 (Rump).
 */
export function eliminateReals(a: Doubles, method?: Method): Elimination {
  const plain = eliminate(doubles(a.rows, a.rows, a.values.slice()), REALS, method);
  const size = largest(a) || 1;
  if (largest(plain.steps) * size < 2 ** 56) return plain;

  let state = 1;
  const noisy = a.values.map((x) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return x + state * size * 2 ** -82;
  });
  return eliminate(doubles(a.rows, a.rows, noisy), REALS, method);
}
