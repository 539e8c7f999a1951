// NVFP4: each 16 elements in E2M1 share a scale in E4M3, and the tensor has one more, which is a single.
import { FloatError } from "@binade/constraints";
import { badArgument, wrongType } from "@binade/constraints/internal";
import { valueOf } from "./decode.js";
import type { Blocks } from "./dequantize.js";
import { tryGreatest, tryQuantizeNvfp4 } from "./encode-kernel.js";
import { codeOf, type Encoder, encoderOf, nextDraw } from "./encoder.js";
import type { Codes, Format } from "./format.js";
import { float4_e2m1fn, float8_e4m3fn } from "./formats.js";
import { checkList, type Floats, forEachBatch, greatestOf } from "./lists.js";
import { type Options, settingsOf } from "./options.js";
import { quotientOf } from "./quotient.js";

/** The options of {@link quantizeNvfp4}. The rounding is that of the elements. */
export interface Nvfp4Options extends Options {
  /** A positive factor of every element. The default is the single nearest to the greatest magnitude over 6 × 448. */
  readonly tensorScale?: number;
}

/** What {@link quantizeNvfp4} gives: blocks of 16 in `float4_e2m1fn`, with scales in `float8_e4m3fn`. */
export interface Nvfp4Blocks extends Blocks {
  readonly format: Format<4>;
  readonly codes: Codes<4>;
  readonly scales: Codes<8>;
  readonly tensorScale: number;
}

const OPERATION = "quantizeNvfp4";
const BLOCK_SIZE = 16;
const GREATEST_SINGLE = 2 ** 128 - 2 ** 104;

function notFinite(batch: Floats, first: number): FloatError {
  const index = batch.findIndex((x) => !Number.isFinite(x));
  const x = batch[index];
  const kind = Number.isNaN(x) ? "NaN" : x > 0 ? "PosInf" : "NegInf";
  return new FloatError(kind, x, `${OPERATION}: floats[${first + index}] is ${x}, but NVFP4 holds only finite values`);
}

/** The greatest magnitude of `floats`, once they are known to be finite. */
function greatestFinite(floats: ArrayLike<number>): number {
  let greatest = 0;
  forEachBatch(OPERATION, floats, (batch, first) => {
    greatest = Math.max(greatest, tryGreatest(batch) ?? greatestOf(batch));
    if (!(greatest < Infinity)) throw notFinite(batch, first);
  });
  return greatest;
}

function tensorScaleFor(floats: ArrayLike<number>, given: number | undefined): number {
  if (given !== undefined) {
    if (typeof given !== "number") throw wrongType(OPERATION, "a number for tensorScale", given);
    if (!(given > 0 && given < Infinity)) throw badArgument(OPERATION, "tensorScale", given, "positive and finite");
  }
  const greatest = greatestFinite(floats);
  return given ?? Math.min(Math.fround(quotientOf(greatest, float4_e2m1fn.max, float8_e4m3fn.max)), GREATEST_SINGLE);
}

/** Fills the one block of `blocks` that begins at element `first`. Its scale and codes are 0 until then. */
function quantizeBlock(forScales: Encoder, encoder: Encoder, floats: Floats, blocks: Nvfp4Blocks, first: number): void {
  const { format, codes, scales, scaleFormat, tensorScale } = blocks;
  const block = first / BLOCK_SIZE;
  if (tensorScale > 0) scales[block] = codeOf(forScales, quotientOf(greatestOf(floats), format.max, tensorScale), 0, 0);

  const scale = valueOf(scaleFormat, scales[block]);
  for (let index = 0; index < floats.length; index++) {
    // Every element draws, so that a scale of 0 changes no other block.
    const draw = nextDraw(OPERATION, encoder);
    if (scale > 0) codes[first + index] = codeOf(encoder, quotientOf(floats[index], scale, tensorScale), 0, draw);
  }
}

/**
 * `floats` as NVFP4. Each 16 values, and a shorter last block, share the E4M3 scale nearest to their greatest magnitude over
 * 6 × `tensorScale`. Each element is its value over both scales, rounded once.
 *
 * Scales and elements always saturate, and a scale of 0 makes its block's codes 0. The codes are not packed.
 *
 * @throws FloatError `NaN`, `PosInf` or `NegInf` for a value that is not finite, and names the element.
 * @example
 * const { codes, scales, tensorScale } = quantizeNvfp4([42, -20, 3]); // codes [7, 13, 1], scales [126], 0.015625
 */
export function quantizeNvfp4(floats: ArrayLike<number>, options?: Nvfp4Options): Nvfp4Blocks {
  checkList(OPERATION, "floats", floats);
  const settings = { ...settingsOf(OPERATION, options, "tensorScale"), saturate: true };
  const encoder = encoderOf(float4_e2m1fn, settings);
  const forScales = encoderOf(float8_e4m3fn, { ...settings, rounding: "nearestEven" });

  const blocks = {
    format: float4_e2m1fn,
    codes: new Uint8Array(floats.length),
    scales: new Uint8Array(Math.ceil(floats.length / BLOCK_SIZE)),
    scaleFormat: float8_e4m3fn,
    blockSize: BLOCK_SIZE,
    tensorScale: tensorScaleFor(floats, options?.tensorScale),
  };
  forEachBatch(OPERATION, floats, (batch, first) => {
    if (tryQuantizeNvfp4(forScales, encoder, batch, blocks, first)) return;
    for (let start = 0; start < batch.length; start += BLOCK_SIZE) {
      quantizeBlock(forScales, encoder, batch.subarray(start, start + BLOCK_SIZE), blocks, first + start);
    }
  });
  return blocks;
}
