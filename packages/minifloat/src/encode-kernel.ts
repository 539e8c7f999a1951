// Calls kernels/encode.wasm.ts. Where it cannot serve, the callers' plain loops give the same codes.
import type { Rounding } from "@binade/constraints";
import { ROUNDINGS } from "@binade/constraints/internal";
import { exponentOf, highWord, upperHalf } from "@binade/doubles";
import { copyResults, forEachChunk, type Kernel, NATIVE_IS_LITTLE, type SlotExports, start } from "@binade/memory";
import type { Encoder } from "./encoder.js";
import type { Codes } from "./format.js";
import { WASM } from "./generated/encode.js";
import { columnOf, type Floats } from "./lists.js";

interface Exports extends SlotExports {
  setFormat(precision: number, minExponent: number, maxExponent: number, codeSize: number): void;
  setCodes(missing: number, greatest: number, overflow: number, nan: number): void;
  setSigns(signBit: number, signBitOfZero: number): void;
  setRounding(index: number): void;
  setDivisor(high: number, low: number): void;
  encode(count: number, floatSize: number): void;
  encodeQuotients(count: number, floatSize: number): void;
  quantize(count: number, floatSize: number, limitWord: number): void;
  greatest(count: number, floatSize: number): number;
  quantizeScales(count: number, floatSize: number): void;
  quantizeElements(count: number): void;
  hasNaN(count: number): number;
  hasNegative(count: number): number;
}

/** The arrays of a record of blocks. */
interface Target {
  readonly codes: Codes;
  readonly scales: Codes<8>;
  readonly blockSize: number;
}

/** To divide, the kernel makes doubles of a chunk, so it takes only as many values as a slot holds of those. */
const DOUBLE_SIZE = 8;

/** For fewer values, a plain loop ends before the kernel is set up. */
const SHORTEST = 32;

let kernel: Kernel<Exports> | null | undefined;

/** The kernel, or `null` if it cannot or should not take `floats`, to round and divide them so. */
function kernelFor(floats: Floats, rounding?: Encoder["rounding"], divisor: number = 1): Kernel<Exports> | null {
  const isModerate = Math.abs(divisor) > 2 ** -500 && Math.abs(divisor) < 2 ** 500;
  if (floats.length < SHORTEST || rounding === "stochastic" || !isModerate || !NATIVE_IS_LITTLE) return null;
  if (kernel === undefined) kernel = start<Exports>(WASM);
  return kernel;
}

/** Do not read `encoder.format` after this: it may be a Proxy, whose code may set the kernel up for another call. */
function setEncoder({ setFormat, setCodes, setSigns, setRounding }: Exports, encoder: Encoder): void {
  const { format } = encoder;
  setFormat(format.precision, encoder.minExponent, exponentOf(format.max), format.bits > 8 ? 2 : 1);
  setCodes(encoder.missingCodes, encoder.greatest, encoder.overflow, encoder.nan);
  setSigns(encoder.sign, encoder.signOfZero);
  setRounding(ROUNDINGS.indexOf(encoder.rounding as Rounding));
}

function setDivisor(exports: Exports, divisor: number): void {
  exports.setDivisor(upperHalf(divisor), divisor - upperHalf(divisor));
}

/**
 * Encodes `floats` over `divisor` into `codes`, from its element `offset` on, and gives how many are done. It stops short of
 * any value that the format does not accept.
 */
export function tryEncode(encoder: Encoder, floats: Floats, divisor: number, codes: Codes, offset: number): number {
  const ready = kernelFor(floats, encoder.rounding, divisor);
  if (ready === null) return 0;

  const [input, output] = [columnOf(floats), columnOf(codes)];
  let done = floats.length;
  const { encode, encodeQuotients, hasNaN, hasNegative } = ready.exports;
  const { specials } = encoder.layout;
  const divides = divisor !== 1;
  setEncoder(ready.exports, encoder);
  if (divides) setDivisor(ready.exports, divisor);
  forEachChunk(ready, [input], divides ? DOUBLE_SIZE : output.size, (count, first) => {
    if (divides) encodeQuotients(count, input.size);
    else encode(count, input.size);
    const isRefused = specials === "none" ? hasNaN(count) : specials === "fnu" && hasNegative(count);
    if (isRefused) done = Math.min(done, first);
    copyResults(ready.result, output, count, offset + first);
  });
  return done;
}

/** Copies from `slot` the scales of the `count` elements from `first` on. */
function copyScales(slot: Uint8Array, { scales, blockSize }: Target, count: number, first: number): void {
  scales.set(slot.subarray(0, Math.ceil(count / blockSize)), first / blockSize);
}

/** Quantises `floats` into the MX blocks that begin at element `offset`, or gives `false`. `limit` is as in quantize.ts. */
export function tryQuantizeMx(
  encoder: Encoder,
  floats: Floats,
  limit: number,
  blocks: Target,
  offset: number,
): boolean {
  const ready = kernelFor(floats, encoder.rounding);
  if (ready === null) return false;

  const [input, output] = [columnOf(floats), columnOf(blocks.codes)];
  const [, , scaleSlot] = ready.operands;
  setEncoder(ready.exports, encoder);
  forEachChunk(ready, [input], output.size, (count, first) => {
    ready.exports.quantize(count, input.size, highWord(limit));
    copyResults(ready.result, output, count, offset + first);
    copyScales(scaleSlot, blocks, count, offset + first);
  });
  return true;
}

/** The greatest magnitude of `floats`, which is NaN if one is; or `undefined`. */
export function tryGreatest(floats: Floats): number | undefined {
  const ready = kernelFor(floats);
  if (ready === null) return undefined;

  const input = columnOf(floats);
  let greatest = 0;
  forEachChunk(ready, [input], DOUBLE_SIZE, (count) => {
    greatest = Math.max(greatest, ready.exports.greatest(count, input.size));
  });
  return greatest;
}

/** Quantises `floats`, which are finite, into the NVFP4 blocks that begin at element `offset`, or gives `false`. */
export function tryQuantizeNvfp4(
  forScales: Encoder,
  encoder: Encoder,
  floats: Floats,
  blocks: Target & { readonly tensorScale: number },
  offset: number,
): boolean {
  const ready = kernelFor(floats, encoder.rounding, blocks.tensorScale);
  if (ready === null) return false;

  const [input, output] = [columnOf(floats), columnOf(blocks.codes)];
  const { exports, result } = ready;
  setDivisor(exports, blocks.tensorScale);
  forEachChunk(ready, [input], DOUBLE_SIZE, (count, first) => {
    setEncoder(exports, forScales);
    exports.quantizeScales(count, input.size);
    copyScales(result, blocks, count, offset + first);
    setEncoder(exports, encoder);
    exports.quantizeElements(count);
    copyResults(result, output, count, offset + first);
  });
  return true;
}
