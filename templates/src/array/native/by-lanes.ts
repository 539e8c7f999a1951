// The commonest math functions have SIMD kernels, with the steps and the rounding test of the scalar fast paths.
import { type Column, copyResults, forEachChunk, type Kernel, type SlotExports, start } from "@binade/memory";
import { isNaN, read, write } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { BYTES } from "../../shared/parameters.js";
import { unaryMathName } from "../../shared/unary-math.js";
import { WASM } from "../../shared/wasm/array-math.js";
import { viewOf } from "../column.js";

/** A function leaves NaN for each result that it cannot settle, and tells whether there may be any. */
type Exports = SlotExports & Partial<Record<string, (count: number) => number>>;

let kernel: Kernel<Exports> | null | undefined;

function settleTheRest({ operands, result }: Kernel<Exports>, f: (x: Float) => Float, count: number): void {
  const source = viewOf(operands[0]);
  const target = viewOf(result);
  for (let at = 0; at < count * BYTES; at += BYTES) {
    if (isNaN(read(target, at, true))) write(target, at, f(read(source, at, true)), true);
  }
}

/** Fills `output` with `f` of each element, if `f` is one of the package's math functions and has a kernel. */
export function tryMath(f: unknown, input: Column, output: Column): boolean {
  const name = unaryMathName(f);
  if (name === undefined) return false;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  const running = kernel;
  const run = running?.exports[name];
  if (running === null || run === undefined) return false;

  forEachChunk(running, [input], BYTES, (count, first) => {
    if (run(count)) settleTheRest(running, f as (x: Float) => Float, count);
    copyResults(running.result, output, count, first);
  });
  return true;
}
