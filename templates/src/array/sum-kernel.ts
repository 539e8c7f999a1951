// The kernel of sums keeps its total from chunk to chunk, and is back at zero only once a sum has ended. So each sum takes
// the kernel away, and gives it back at its end. After one that was interrupted, the next starts a new kernel.
import { type Global, type Kernel, type SlotExports, start } from "@binade/memory";
import { WASM } from "../shared/wasm/array-sum.js";
import { viewOf } from "./column.js";

/** See kernels/array/accumulator.ts. */
interface Exports extends SlotExports {
  readonly TOTAL: Global;
  addTerms(count: number): void;
  addProducts(count: number): void;
  /** Only the native formats hold terms back. */
  flush?(): void;
  carry(): void;
  finish(): number;
  /** Only the native formats have estimates: see kernels/array/native/compensated.ts. */
  estimateTerms(count: number): void;
  estimateProducts(count: number): void;
  finishEstimate(): void;
}

/** The kernel, and the places where it leaves its results. */
export interface SumKernel extends Kernel<Exports> {
  readonly fields: Int32Array;
  readonly digits: Int32Array;
  readonly estimate: DataView;
}

/** A kernel whose total is zero, or `null` where none can run. */
let idle: SumKernel | null | undefined;

function startKernel(): SumKernel | null {
  const kernel = start<Exports>(WASM);
  if (kernel === null) return null;
  const { exports, operands, result } = kernel;
  const fields = new Int32Array(exports.memory.buffer, exports.TOTAL.value);
  return { exports, operands, result, fields, digits: fields.subarray(3), estimate: viewOf(result) };
}

/** A kernel whose total is zero, for the caller alone; or `null` where it cannot run. */
export function takeKernel(): SumKernel | null {
  const kernel = idle === undefined ? startKernel() : idle;
  idle = kernel === null ? null : undefined;
  return kernel;
}

/** Lets the next sum use `kernel`, whose total is zero again. Its results stay until then. */
export function giveBack(kernel: SumKernel): void {
  idle = kernel;
}

/** Whether the kernel can run. */
export function hasSumKernel(): boolean {
  const kernel = takeKernel();
  if (kernel !== null) giveBack(kernel);
  return kernel !== null;
}
