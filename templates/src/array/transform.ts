import { type Column, copyResults, forEachChunk, type Kernel, type SlotExports, start } from "@binade/memory";
import { BITS } from "../shared/format.js";
import { EXPONENT_BITS } from "../shared/parameters.js";
import { WASM } from "../shared/wasm/array.js";

/** The operations on elements that have a scalar function of the same name. */
export type Arithmetic = "add" | "sub" | "mul" | "div" | "mulAdd" | "sqrt" | "abs" | "neg";

type Transform = Arithmetic | "copy" | `${"from" | "to"}Float${32 | 64}`;

/** A family leaves out what its kernel would do no faster than a plain loop. */
type Exports = SlotExports & { readonly [Name in Transform]?: (count: number) => void };

/** The narrow kernels compute in singles, which hold no other format of 32 bits. */
export const HAS_LANES: boolean = BITS !== 32 || EXPONENT_BITS === 8;

let kernel: Kernel<Exports> | null | undefined;

/** Fills `output` by the kernel's function `name`. If there is none it gives `false`, and the caller loops instead. */
export function tryTransform(name: Transform, inputs: readonly Column[], output: Column): boolean {
  if (kernel === undefined) kernel = HAS_LANES ? start<Exports>(WASM) : null;
  const run = kernel?.exports[name];
  if (kernel === null || run === undefined) return false;

  const { result } = kernel;
  forEachChunk(kernel, inputs, output.size, (count, first) => {
    run(count);
    copyResults(result, output, count, first);
  });
  return true;
}
