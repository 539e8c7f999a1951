// The exact sum of the elements of one array, or of the products of those of two.
import * as exact from "@binade/exact/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { ONE, ZERO } from "../shared/limits.js";
import { BYTES, FORMAT } from "../shared/parameters.js";
import { WASM } from "../shared/wasm/array-sum.js";
import { type Column, lengthOf, reader } from "./column.js";
import { forEachChunk, type Global, type Kernel, type SlotExports, start } from "./kernel.js";

/** See kernels/array/accumulator.ts. */
export interface Exports extends SlotExports {
  readonly CELLS: Global;
  readonly firstCell: Global;
  readonly endCell: Global;
  readonly metSpecial: Global;
  addTerms(count: number): void;
  addProducts(count: number): void;
  /** Only the native formats hold terms back. */
  flush?(): void;
  trim(): void;
  clear(): void;
  /** Only the native formats have estimates: see kernels/array/native/compensated.ts. */
  estimateTerms(count: number): void;
  estimateProducts(count: number): void;
  finishEstimate(): void;
}

/** The cells overflow after 2^31 terms. This many chunks have at most 2^22. */
const CHUNKS_PER_DRAIN = 256;

/** The widest format has 2^15 cells, which is too many for one BigInt in some engines. */
const CELLS_PER_TERM = 32;

let started: Kernel<Exports> | null | undefined;

/** The kernel of sums, or `null` where it cannot run. */
export function sumKernel(): Kernel<Exports> | null {
  return started === undefined ? (started = start<Exports>(WASM)) : started;
}

/** The integer in the cells from `first` up to `end`. */
function joinCells(cells: DataView, first: number, end: number): bigint {
  let integer = 0n;
  for (let index = end - 1; index >= first; index--) integer = (integer << 32n) + cells.getBigInt64(8 * index, true);
  return integer;
}

/** Moves the accumulator, where place 0 weighs `2 ** unit`, into `sum`. It adds NaN if any element was not finite. */
function drain(exports: Exports, unit: number, sum: exact.Sum): void {
  exports.flush?.();
  exports.trim();
  if (exports.metSpecial.value) {
    sum.add(exact.NAN);
  } else {
    const cells = new DataView(exports.memory.buffer, exports.CELLS.value);
    const end = exports.endCell.value;
    for (let first = exports.firstCell.value; first < end; first += CELLS_PER_TERM) {
      sum.add(exact.fromInteger(joinCells(cells, first, Math.min(first + CELLS_PER_TERM, end)), unit + 32 * first));
    }
  }
  exports.clear();
}

function byKernel(kernel: Kernel<Exports>, factors: readonly Column[]): exact.Sum {
  const { exports } = kernel;
  const add = factors.length === 1 ? exports.addTerms : exports.addProducts;
  const unit = factors.length * exact.lastPlace(FORMAT.minExponent, FORMAT);
  const sum = new exact.Sum();
  let chunks = 0;
  forEachChunk(kernel, factors, BYTES, (count) => {
    add(count);
    if (++chunks % CHUNKS_PER_DRAIN === 0) drain(exports, unit, sum);
  });
  drain(exports, unit, sum);
  return sum;
}

function byLoop(factors: readonly Column[]): exact.Sum {
  const readers = factors.map(reader);
  const sum = new exact.Sum();
  for (let index = 0; index < lengthOf(factors[0]); index++) {
    sum.add(readers.map((element) => backend.unpack(element(index))).reduce(exact.mul));
  }
  return sum;
}

/** The sum of the terms that have an infinite or NaN factor. The others cannot change it. */
function sumOfSpecials(factors: readonly Column[]): Float {
  const [x, y] = factors.map(reader);
  let total = ZERO;
  for (let index = 0; index < lengthOf(factors[0]) && !backend.isNaN(total); index++) {
    const a = x(index);
    const b = y === undefined ? ONE : y(index);
    if (!backend.isFinite(a) || !backend.isFinite(b)) total = backend.mulAdd(a, b, total);
  }
  return total;
}

/** Whether there are terms, and each has a minus sign. */
export function areAllNegative([a, b]: readonly Column[]): boolean {
  for (let last = BYTES - 1; last < a.bytes.length; last += BYTES) {
    if ((a.bytes[last] ^ (b?.bytes[last] ?? 0)) < 0x80) return false;
  }
  return a.bytes.length > 0;
}

/**
 * The sum of the products of one or two factors, with zeros, infinities and NaN as IEEE 754 has them. Given a
 * `precision`, it is a short stand-in that rounds as the sum does to so many bits or fewer.
 */
export function accumulate(factors: readonly Column[], precision?: number): exact.Unpacked {
  const kernel = sumKernel();
  const sum = kernel === null ? byLoop(factors) : byKernel(kernel, factors);
  const total = precision === undefined ? sum.total() : sum.shortTotal(precision);
  if (kernel === null) return total;

  if (exact.isNaN(total)) return backend.unpack(sumOfSpecials(factors));
  return exact.isZero(total) ? exact.zero(areAllNegative(factors)) : total;
}
