// Calls kernels/decode.wasm.ts. Where it cannot serve, the caller's plain loop gives the same values.
import {
  copyResults,
  forEachChunk,
  type Global,
  type Kernel,
  NATIVE_IS_LITTLE,
  type SlotExports,
  start,
} from "@binade/memory";
import type { Codes } from "./format.js";
import { WASM } from "./generated/decode.js";
import { columnOf } from "./lists.js";
import { listRuns, scaleInPlace, type Scaling } from "./scaling.js";

interface Exports extends SlotExports {
  readonly TABLE: Global;
  decode(count: number, codeSize: number): void;
  scale(count: number, codeSize: number, slack: number): number;
}

/** For fewer codes, a plain loop ends before the kernel is set up. */
const SHORTEST = 256;

let kernel: Kernel<Exports> | null | undefined;

/** The table that the kernel holds. */
let loaded: Float32Array | undefined;

/** The kernel, or `null` if it cannot or should not take `codes`. */
function kernelFor(codes: Codes): Kernel<Exports> | null {
  if (codes.length < SHORTEST || !NATIVE_IS_LITTLE) return null;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  return kernel;
}

function load({ memory, TABLE }: Exports, table: Float32Array): void {
  if (loaded === table) return;
  // In this order, an interruption cannot leave one table under the name of another.
  loaded = undefined;
  new Float32Array(memory.buffer, TABLE.value).set(table);
  loaded = table;
}

/** Fills `out` with the entry of `table` for each of `codes`, or gives `false`. */
export function tryLookUp(table: Float32Array, codes: Codes, out: Float32Array): boolean {
  const ready = kernelFor(codes);
  if (ready === null) return false;

  const [input, output] = [columnOf(codes), columnOf(out)];
  load(ready.exports, table);
  forEachChunk(ready, [input], output.size, (count, first) => {
    ready.exports.decode(count, input.size);
    copyResults(ready.result, output, count, first);
  });
  return true;
}

/** As {@link tryLookUp}, and scales each value. */
export function tryScale(table: Float32Array, codes: Codes, scaling: Scaling, out: Float32Array): boolean {
  const ready = kernelFor(codes);
  if (ready === null) return false;

  const [input, output] = [columnOf(codes), columnOf(out)];
  load(ready.exports, table);
  const { decode, scale, memory, B, C } = ready.exports;
  const runs = { factors: new Float64Array(memory.buffer, B.value), ends: new Int32Array(memory.buffer, C.value) };
  // Each element may be a run of its own, so a chunk has no more than a slot holds factors.
  forEachChunk(ready, [input], runs.factors.BYTES_PER_ELEMENT, (count, first) => {
    listRuns(runs, scaling, first, first + count);
    const isCertain = scale(count, input.size, scaling.tensor.slack);
    if (!isCertain) decode(count, input.size);
    copyResults(ready.result, output, count, first);
    if (!isCertain) scaleInPlace(out, scaling, first, first + count);
  });
  return true;
}
