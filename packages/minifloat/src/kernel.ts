// Calls kernels/encode.wasm.ts. Where it cannot serve, the callers' plain loops give the same codes.
import {
  bytesOf,
  type Column,
  copyResults,
  forEachChunk,
  type Global,
  type Kernel,
  NATIVE_IS_LITTLE,
  ROUNDINGS,
  type SlotExports,
  start,
} from "@binade/constraints/internal";
import { exponentOf } from "./binary.js";
import { nanCode, overflowCode } from "./encoder.js";
import { type Codes, type Format, greatestCode, minExponent, missingCodes, signBit } from "./format.js";
import { WASM } from "./generated/encode.js";
import type { Floats } from "./lists.js";
import type { Settings } from "./options.js";

interface Exports extends SlotExports {
  readonly BLOCK_SIZE: Global;
  setFormat(precision: number, minExponent: number, maxExponent: number, missingCodes: number, codeSize: number): void;
  setCodes(greatest: number, overflow: number, nan: number, sign: number, signOfZero: number): void;
  setRounding(index: number): void;
  encode(count: number, floatSize: number): void;
  quantize(count: number, floatSize: number): void;
  hasNaN(count: number): number;
  hasNegative(count: number): number;
}

/** For fewer values, a plain loop ends before the kernel is set up. */
const SHORTEST = 32;

let kernel: Kernel<Exports> | null | undefined;

/** The kernel, set up for these arguments; or `null` if it cannot or should not take them. */
function prepare(format: Format, { rounding, saturate }: Settings, floats: Floats): Kernel<Exports> | null {
  if (rounding === "stochastic" || floats.length < SHORTEST || !NATIVE_IS_LITTLE) return null;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  if (kernel === null) return null;

  const { setFormat, setCodes, setRounding } = kernel.exports;
  const { precision, bits, specials, max } = format;
  const sign = specials === "fnu" ? 0 : signBit(format);
  setFormat(precision, minExponent(format), exponentOf(max), missingCodes(format), bits > 8 ? 2 : 1);
  setCodes(greatestCode(format), overflowCode(format, saturate), nanCode(format), sign, specials === "fnuz" ? 0 : sign);
  setRounding(ROUNDINGS.indexOf(rounding));
  return kernel;
}

function columnOf(array: Floats | Codes): Column {
  return { bytes: bytesOf(array), size: array.BYTES_PER_ELEMENT };
}

/**
 * Encodes `floats` into `codes`, from its element `offset` on, and gives how many are done. It stops short of any value that
 * the format does not accept.
 */
export function tryEncode(format: Format, settings: Settings, floats: Floats, codes: Codes, offset: number): number {
  const ready = prepare(format, settings, floats);
  if (ready === null) return 0;

  const { encode, hasNaN, hasNegative } = ready.exports;
  const [input, output] = [columnOf(floats), columnOf(codes)];
  let done = floats.length;
  forEachChunk(ready, [input], output.size, (count, first) => {
    encode(count, input.size);
    const isRefused = format.specials === "none" ? hasNaN(count) : format.specials === "fnu" && hasNegative(count);
    if (isRefused) done = Math.min(done, first);
    copyResults(ready.result, output, count, offset + first);
  });
  return done;
}

/** Quantises `floats` into the MX blocks that begin at element `offset`, or gives `false`. */
export function tryQuantize(
  format: Format,
  settings: Settings,
  floats: Floats,
  { codes, scales }: { readonly codes: Codes; readonly scales: Uint8Array },
  offset: number,
): boolean {
  const ready = prepare(format, settings, floats);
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
