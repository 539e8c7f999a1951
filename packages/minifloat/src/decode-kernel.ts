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

interface Exports extends SlotExports {
  readonly TABLE: Global;
  decode(count: number, codeSize: number): void;
}

/** For fewer codes, a plain loop ends before the kernel is set up. */
const SHORTEST = 256;

let kernel: Kernel<Exports> | null | undefined;

/** The table that the kernel holds. */
let loaded: Float32Array | undefined;

/** Fills `out` with the entry of `table` for each of `codes`, or gives `false`. */
export function tryLookUp(table: Float32Array, codes: Codes, out: Float32Array): boolean {
  if (codes.length < SHORTEST || !NATIVE_IS_LITTLE) return false;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  if (kernel === null) return false;

  const { exports, result } = kernel;
  if (loaded !== table) {
    // In this order, an interruption cannot leave one table under the name of another.
    loaded = undefined;
    new Float32Array(exports.memory.buffer, exports.TABLE.value).set(table);
    loaded = table;
  }
  const [input, output] = [columnOf(codes), columnOf(out)];
  forEachChunk(kernel, [input], output.size, (count, first) => {
    exports.decode(count, input.size);
    copyResults(result, output, count, first);
  });
  return true;
}
