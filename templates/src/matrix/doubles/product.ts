// The one product that all quick paths run on. It multiplies rows by rows, so that both operands are read in order.
// The kernel and the plain loop add in the same order, so even what they round is the same on every engine.
import { type Global, instantiate, type KernelExports, NATIVE_IS_LITTLE } from "@binade/memory";
import { WASM } from "../../shared/wasm/matrix.js";
import type { Doubles } from "./doubles.js";

/** See kernels/matrix/matrix.wasm.ts. */
interface Exports extends KernelExports {
  readonly TILES: Global;
  multiply(leftRows: number, rightRows: number, width: number): void;
}

const TILE_ROWS = 128;
const TILE_WIDTH = 256;
const RIGHT = TILE_ROWS * TILE_WIDTH;
const SUMS = 2 * RIGHT;

/** With fewer rows on either side, copying into the kernel takes longer than the plain loop. */
const FEWEST_ROWS = 4;

/** Shorter rows are copied more quickly one element at a time than through a view. */
const SHORTEST_VIEW = 48;

let started: { readonly exports: Exports; readonly tiles: Float64Array } | null | undefined;

function startKernel(): typeof started {
  const exports = NATIVE_IS_LITTLE ? instantiate<Exports>(WASM) : null;
  return exports && { exports, tiles: new Float64Array(exports.memory.buffer, exports.TILES.value) };
}

/** Copies `width` elements of some rows of `a`, from `row` and `column` on, to `tiles[start]`. It gives how many rows. */
function loadTile(tiles: Float64Array, start: number, a: Doubles, row: number, column: number, width: number): number {
  const { rows, columns, values } = a;
  const count = Math.min(TILE_ROWS, rows - row);
  for (let i = 0; i < count; i++) {
    const from = (row + i) * columns + column;
    const to = start + i * TILE_WIDTH;
    if (width >= SHORTEST_VIEW) tiles.set(values.subarray(from, from + width), to);
    else for (let k = 0; k < width; k++) tiles[to + k] = values[from + k];
    if (width % 2 === 1) tiles[to + width] = 0;
  }
  return count;
}

function addSums(
  sums: Float64Array,
  start: number,
  stride: number,
  tiles: Float64Array,
  rows: number,
  columns: number,
): void {
  for (let i = 0; i < rows; i++) {
    const from = SUMS + i * TILE_ROWS;
    const to = start + i * stride;
    for (let j = 0; j < columns; j++) sums[to + j] += tiles[from + j];
  }
}

function byKernel(
  { exports, tiles }: NonNullable<typeof started>,
  sums: Float64Array,
  a: Doubles,
  b: Doubles,
  first: number,
  width: number,
): void {
  for (let i = 0; i < a.rows; i += TILE_ROWS) {
    const leftRows = loadTile(tiles, 0, a, i, first, width);
    for (let j = 0; j < b.rows; j += TILE_ROWS) {
      const rightRows = loadTile(tiles, RIGHT, b, j, first, width);
      exports.multiply(leftRows, rightRows, width);
      addSums(sums, i * b.rows + j, b.rows, tiles, leftRows, rightRows);
    }
  }
}

function byLoop(sums: Float64Array, a: Doubles, b: Doubles, first: number, width: number): void {
  const { values: left, columns } = a;
  const right = b.values;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      let p = i * columns + first;
      let q = j * columns + first;
      const last = p + width - 1;
      let even = 0;
      let odd = 0;
      for (; p < last; p += 2, q += 2) {
        even += left[p] * right[q];
        odd += left[p + 1] * right[q + 1];
      }
      if (p === last) even += left[p] * right[q];
      sums[i * b.rows + j] += even + odd;
    }
  }
}

/** Adds `a` times the transpose of `b` to `sums`, and gives that. */
export function addProducts(sums: Doubles, a: Doubles, b: Doubles): Doubles {
  const isWorthCopying = Math.min(a.rows, b.rows) >= FEWEST_ROWS;
  if (isWorthCopying && started === undefined) started = startKernel();
  for (let first = 0; first < a.columns; first += TILE_WIDTH) {
    const width = Math.min(TILE_WIDTH, a.columns - first);
    if (isWorthCopying && started) byKernel(started, sums.values, a, b, first, width);
    else byLoop(sums.values, a, b, first, width);
  }
  return sums;
}

/** A bound on how many roundings a product meets on its way into a sum, its own included, in `calls` calls. */
export function roundingsOf(columns: number, calls: number): number {
  return Math.ceil(Math.min(columns, TILE_WIDTH) / 2) + 1 + calls * Math.ceil(columns / TILE_WIDTH);
}
