// A kernel has a few slots of fixed size in its memory, and arrays pass through them a chunk at a time. So it never
// grows, a chunk stays in the cache, and the arrays may lie in any buffer at any offset.
import { type Column, leading, lengthOf, repeat } from "./column.js";
import { type Code, instantiate, type KernelExports } from "./instantiate.js";

/** A global variable of a WebAssembly module. */
export interface Global {
  readonly value: number;
}

/** What kernels/slots.ts exports. */
export interface SlotExports extends KernelExports {
  readonly SLOT_BYTES: Global;
  readonly A: Global;
  readonly B: Global;
  readonly C: Global;
  readonly RESULT: Global;
}

/** A running kernel module. */
export interface Kernel<Exports> {
  readonly exports: Exports;
  readonly operands: readonly Uint8Array[];
  readonly result: Uint8Array;
}

/** Starts a kernel module, or gives `null` where it cannot run. */
export function start<Exports extends SlotExports>(code: Code): Kernel<Exports> | null {
  const exports = instantiate<Exports>(code);
  if (exports === null) return null;
  const slot = ({ value }: Global): Uint8Array =>
    new Uint8Array(exports.memory.buffer, value, exports.SLOT_BYTES.value);
  return { exports, operands: [exports.A, exports.B, exports.C].map(slot), result: slot(exports.RESULT) };
}

/**
 * Puts each chunk of `inputs` in the kernel's slots and calls `step`, with the number of its elements and the index of
 * the first. A slot holds as many results of `resultSize` bytes.
 */
export function forEachChunk(
  kernel: Kernel<unknown>,
  inputs: readonly Column[],
  resultSize: number,
  step: (count: number, first: number) => void,
): void {
  const length = lengthOf(leading(inputs));
  const chunk = Math.floor(kernel.result.length / Math.max(inputs[0].size, resultSize));

  for (let first = 0; first < length; first += chunk) {
    const count = Math.min(chunk, length - first);
    for (let index = 0; index < inputs.length; index++) {
      const { bytes, size, repeats } = inputs[index];
      const slot = kernel.operands[index];
      if (!repeats) slot.set(count === length ? bytes : bytes.subarray(first * size, (first + count) * size));
      else if (first === 0) repeat(slot, bytes, count * size);
    }
    step(count, first);
  }
}

/** Making a view costs more than the work on a short array, and a program's arrays are often of one length. */
let lastResult: { readonly slot: Uint8Array; readonly filled: Uint8Array } | undefined;

/** Copies `count` results from `slot` into `output`, from its element `first` on. */
export function copyResults(slot: Uint8Array, output: Column, count: number, first: number): void {
  const length = count * output.size;
  if (lastResult?.slot !== slot || lastResult.filled.length !== length) {
    lastResult = { slot, filled: slot.subarray(0, length) };
  }
  output.bytes.set(lastResult.filled, first * output.size);
}
