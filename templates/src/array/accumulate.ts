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
interface Exports extends SlotExports {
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
}

/** The cells overflow after 2^31 terms. This many chunks have at most 2^22. */
const CHUNKS_PER_DRAIN = 256;

let kernel: Kernel<Exports> | null | undefined;

/** The integer in `count` cells. Halving keeps the time near linear, since the widest format has 2^15 of them. */
function joinCells(cells: DataView, first: number, count: number): bigint {
  if (count === 1) return cells.getBigInt64(8 * first, true);
  const half = count >> 1;
  return joinCells(cells, first, half) + (joinCells(cells, first + half, count - half) << BigInt(32 * half));
}

/** Empties the accumulator, where place 0 weighs `2 ** unit`. It gives NaN if any element was not finite. */
function drain(exports: Exports, unit: number): exact.Unpacked {
  exports.flush?.();
  exports.trim();
  const first = exports.firstCell.value;
  const count = exports.endCell.value - first;
  try {
    if (exports.metSpecial.value) return exact.NAN;
    const integer = count > 0 ? joinCells(new DataView(exports.memory.buffer, exports.CELLS.value), first, count) : 0n;
    return exact.fromInteger(integer, unit + 32 * first);
  } finally {
    // The integer can outgrow the engine's BigInt, and the next sum must still start from nothing.
    exports.clear();
  }
}

function byKernel(kernel: Kernel<Exports>, factors: readonly Column[]): exact.Unpacked {
  const { exports } = kernel;
  const add = factors.length === 1 ? exports.addTerms : exports.addProducts;
  const unit = factors.length * exact.lastPlace(FORMAT.minExponent, FORMAT);
  let total = exact.zero(false);
  let chunks = 0;
  forEachChunk(kernel, factors, BYTES, (count) => {
    add(count);
    if (++chunks % CHUNKS_PER_DRAIN === 0) total = exact.add(total, drain(exports, unit));
  });
  return exact.add(total, drain(exports, unit));
}

function byLoop(factors: readonly Column[]): exact.Unpacked {
  const readers = factors.map(reader);
  const sum = new exact.Sum();
  for (let index = 0; index < lengthOf(factors[0]); index++) {
    sum.add(readers.map((element) => backend.unpack(element(index))).reduce(exact.mul));
  }
  return sum.total();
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
function areAllNegative([a, b]: readonly Column[]): boolean {
  for (let last = BYTES - 1; last < a.bytes.length; last += BYTES) {
    if ((a.bytes[last] ^ (b?.bytes[last] ?? 0)) < 0x80) return false;
  }
  return a.bytes.length > 0;
}

/** The sum of the products of one or two factors, with zeros, infinities and NaN as IEEE 754 has them. */
export function accumulate(...factors: Column[]): exact.Unpacked {
  if (kernel === undefined) kernel = start<Exports>(WASM);
  if (kernel === null) return byLoop(factors);

  const total = byKernel(kernel, factors);
  if (exact.isNaN(total)) return backend.unpack(sumOfSpecials(factors));
  return exact.isZero(total) ? exact.zero(areAllNegative(factors)) : total;
}
