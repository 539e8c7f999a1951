// Calls kernels/encode.wasm.ts. Where it cannot serve, the callers' plain loops give the same codes.
import { ROUNDINGS } from "@binade/constraints/internal";
import { exponentOf } from "@binade/doubles";
import {
  copyResults,
  forEachChunk,
  type Global,
  type Kernel,
  NATIVE_IS_LITTLE,
  type SlotExports,
  start,
} from "@binade/memory";
import type { Encoder } from "./encoder.js";
import type { Codes } from "./format.js";
import { WASM } from "./generated/encode.js";
import { columnOf, type Floats } from "./lists.js";

interface Exports extends SlotExports {
  readonly BLOCK_SIZE: Global;
  setFormat(precision: number, minExponent: number, maxExponent: number, codeSize: number): void;
  setCodes(missing: number, greatest: number, overflow: number, nan: number): void;
  setSigns(signBit: number, signBitOfZero: number): void;
  setRounding(index: number): void;
  encode(count: number, floatSize: number): void;
  quantize(count: number, floatSize: number): void;
  hasNaN(count: number): number;
  hasNegative(count: number): number;
}

/** For fewer values, a plain loop ends before the kernel is set up. */
const SHORTEST = 32;

let kernel: Kernel<Exports> | null | undefined;

/**
 * The kernel, set up for these arguments; or `null` if it cannot or should not take them. Do not read `encoder.format`
 * after this: it may be a Proxy, whose code may set the kernel up for another call.
 */
function prepare(encoder: Encoder, floats: Floats): Kernel<Exports> | null {
  const { format, rounding } = encoder;
  if (rounding === "stochastic" || floats.length < SHORTEST || !NATIVE_IS_LITTLE) return null;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  if (kernel === null) return null;

  const { setFormat, setCodes, setSigns, setRounding } = kernel.exports;
  setFormat(format.precision, encoder.minExponent, exponentOf(format.max), format.bits > 8 ? 2 : 1);
  setCodes(encoder.missingCodes, encoder.greatest, encoder.overflow, encoder.nan);
  setSigns(encoder.sign, encoder.signOfZero);
  setRounding(ROUNDINGS.indexOf(rounding));
  return kernel;
}

/**
 * Encodes `floats` into `codes`, from its element `offset` on, and gives how many are done. It stops short of any value that
 * the format does not accept.
 */
export function tryEncode(encoder: Encoder, floats: Floats, codes: Codes, offset: number): number {
  const ready = prepare(encoder, floats);
  if (ready === null) return 0;

  const { encode, hasNaN, hasNegative } = ready.exports;
  const [input, output] = [columnOf(floats), columnOf(codes)];
  const { specials } = encoder.layout;
  let done = floats.length;
  forEachChunk(ready, [input], output.size, (count, first) => {
    encode(count, input.size);
    const isRefused = specials === "none" ? hasNaN(count) : specials === "fnu" && hasNegative(count);
    if (isRefused) done = Math.min(done, first);
    copyResults(ready.result, output, count, offset + first);
  });
  return done;
}

/** Quantises `floats` into the MX blocks that begin at element `offset`, or gives `false`. */
export function tryQuantize(
  encoder: Encoder,
  floats: Floats,
  { codes, scales }: { readonly codes: Codes; readonly scales: Uint8Array },
  offset: number,
): boolean {
  const ready = prepare(encoder, floats);
  if (ready === null) return false;

  const { quantize, BLOCK_SIZE } = ready.exports;
  const blockSize = BLOCK_SIZE.value;
  const [input, output] = [columnOf(floats), columnOf(codes)];
  const [, , scaleSlot] = ready.operands;
  forEachChunk(ready, [input], output.size, (count, first) => {
    quantize(count, input.size);
    copyResults(ready.result, output, count, offset + first);
    scales.set(scaleSlot.subarray(0, Math.ceil(count / blockSize)), (offset + first) / blockSize);
  });
  return true;
}
