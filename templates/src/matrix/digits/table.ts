// A matrix of exact binary numbers of any length, and the powers of two that scale it.
import { shift } from "@binade/constraints/internal";
import { bitLength, type Unpacked } from "@binade/exact/internal";
import { viewOf } from "../../array/column.js";
import * as backend from "../../shared/backend/index.js";
import { highestPlace, type Long, lowestPlace, SIGNIFICAND_DIGITS } from "../../shared/digits.js";
import * as parameters from "../../shared/parameters.js";
import type { Grid } from "../grid.js";

const { isFinite, isSignNegative, read, split } = backend;
const BYTES = parameters.BYTES;

/** The elements, and where their bits lie. Both exponents of a zero are -Infinity. */
export interface Table {
  readonly rows: number;
  readonly columns: number;
  /** The element at an index, row by row. The next call may overwrite it. */
  readonly at: (index: number) => Long;
  /** Each element is below `2 ** top` in magnitude, and at least half of that. */
  readonly tops: Float32Array;
  /** Each element is an odd multiple of `2 ** -depth`. */
  readonly depths: Float32Array;
}

/** The element in row `i` and column `j` is scaled by dividing it by `2 ** (rows[i] + columns[j])`. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

function tableOf(rows: number, columns: number, at: Table["at"]): Table {
  const tops = new Float32Array(rows * columns);
  const depths = new Float32Array(rows * columns);
  for (let index = 0; index < tops.length; index++) {
    const x = at(index);
    tops[index] = highestPlace(x) + 1;
    depths[index] = tops[index] === -Infinity ? -Infinity : -lowestPlace(x);
  }
  return { rows, columns, at, tops, depths };
}

/** The table of a grid. What is not finite counts as zero. */
export function tableOfGrid({ rows, columns, bytes }: Grid): Table {
  const view = viewOf(bytes);
  const digits = new Int32Array(SIGNIFICAND_DIGITS);
  const element = { negative: false, digits, low: 0, high: 0, place: 0 };
  return tableOf(rows, columns, (index) => {
    const x = read(view, index * BYTES, true);
    element.negative = isSignNegative(x);
    element.high = isFinite(x) ? digits.length - 1 : -1;
    element.place = split(x, digits);
    return element;
  });
}

/** Writes `count` digits of `n` from index `low` on. It takes halves, so that few steps are long. */
function writeDigits(digits: Int32Array, n: bigint, low: number, count: number): void {
  if (count === 1) return void (digits[low] = Number(BigInt.asIntN(32, n)));
  const lower = count >> 1;
  const upper = shift(n, BigInt(-32 * lower));
  writeDigits(digits, n - shift(upper, BigInt(32 * lower)), low, lower);
  writeDigits(digits, upper, low + lower, count - lower);
}

/** The table of finite values, which are given row by row. */
export function tableOfValues(rows: number, columns: number, values: readonly Unpacked[]): Table {
  return tableOf(rows, columns, (index) => {
    const { negative, significand, exponent } = values[index];
    const digits = new Int32Array((bitLength(significand) >> 5) + 1);
    writeDigits(digits, significand, 0, digits.length);
    return { negative, digits, low: 0, high: digits.length - 1, place: exponent };
  });
}

const orZero = (peak: number): number => (peak === -Infinity ? 0 : peak);

/**
 * The least scaling that brings each of `sizes`, the tops or the depths of `table`, down to 0 or below: first by rows and
 * then by columns, unless that of the `columns` is given.
 */
export function scalingOf(table: Table, sizes: Float32Array, columns?: Float64Array): Scaling {
  const width = table.columns;
  const rows = new Float64Array(table.rows);
  const peaks = new Float64Array(width).fill(-Infinity);
  const offsets = columns ?? new Float64Array(width);
  for (let i = 0; i < table.rows; i++) {
    let peak = -Infinity;
    for (let j = 0; j < width; j++) peak = Math.max(peak, sizes[i * width + j] - offsets[j]);
    rows[i] = orZero(peak);
    for (let j = 0; j < width; j++) peaks[j] = Math.max(peaks[j], sizes[i * width + j] - rows[i]);
  }
  return { rows, columns: columns ?? peaks.map(orZero) };
}

/** The exponent by which a scaling changes a determinant. */
export function totalOf({ rows, columns }: Scaling): number {
  return rows.reduce((sum, exponent, index) => sum + exponent + columns[index], 0);
}
