// The conversion of section 6.3 of the Open Compute Project's Microscaling Formats (MX) specification, version 1.0.
import { badArgument, checkChoice } from "@binade/constraints/internal";
import { exponentOf, twoTo } from "@binade/doubles";
import type { Blocks } from "./dequantize.js";
import { tryQuantizeMx } from "./encode-kernel.js";
import { codeOf, type Encoder, encoderOf, nextDraw } from "./encoder.js";
import { checkFormat, type Codes, type Format, nanCode } from "./format.js";
import { float8_e8m0fnu } from "./formats.js";
import { allocateCodes, checkList, type Floats, forEachBatch, greatestOf } from "./lists.js";
import { type Options, settingsOf } from "./options.js";

/** The options of {@link quantizeMx}. */
export interface MxOptions extends Options {
  /**
   * The default, `"floor"`, is the specification's rule: a block's greatest magnitude goes into the format's top binade, where
   * it may saturate. `"ceil"` takes the least scale at which no element exceeds the format's greatest value.
   */
  readonly scaleRounding?: "floor" | "ceil";
}

/** What {@link quantizeMx} gives: blocks of 32, with scales in `float8_e8m0fnu`. */
export interface MxBlocks<Bits extends number = number> extends Blocks {
  readonly format: Format<Bits>;
  readonly codes: Codes<Bits>;
  readonly scales: Codes<8>;
}

const OPERATION = "quantizeMx";
const BLOCK_SIZE = 32;

/** The greatest that an element may be before it is rounded: the format's greatest value, or the end of its top binade. */
function limitOf({ max }: Format, { scaleRounding = "floor" }: MxOptions = {}): number {
  checkChoice(OPERATION, "scaleRounding", scaleRounding, ["floor", "ceil"]);
  return scaleRounding === "ceil" ? max : (2 - 2 ** -52) * twoTo(exponentOf(max));
}

/** The exponent of the least scale that takes `greatest` to `limit` or below, kept within 2^±127. */
function scaleFor(greatest: number, limit: number): number {
  const { bias } = float8_e8m0fnu;
  const scale = Math.min(Math.max(exponentOf(greatest) - exponentOf(limit), -bias), bias);
  return scale < bias && greatest > limit * twoTo(scale) ? scale + 1 : scale;
}

/** Fills the one block of `blocks` that begins at element `first`. Its codes are 0 until then. */
function quantizeBlock(encoder: Encoder, floats: Floats, limit: number, blocks: MxBlocks, first: number): void {
  const { codes, scales } = blocks;
  const greatest = greatestOf(floats);
  const isFinite = greatest < Infinity;
  const scale = scaleFor(greatest, limit);
  scales[first / BLOCK_SIZE] = isFinite ? scale + float8_e8m0fnu.bias : nanCode(float8_e8m0fnu);

  for (let index = 0; index < floats.length; index++) {
    // Every element draws, so that a NaN changes no other block.
    const draw = nextDraw(OPERATION, encoder);
    if (isFinite) codes[first + index] = codeOf(encoder, floats[index], scale, draw);
  }
}

/**
 * `floats` as MX blocks: MXFP4 with `float4_e2m1fn`, and likewise MXFP6 and MXFP8. Each 32 values, and a shorter last block,
 * share the power of two that takes their greatest magnitude into the format's top binade, kept within 2^±127. See
 * {@link MxOptions.scaleRounding} for another rule.
 *
 * Elements always saturate. A NaN or an infinity makes its block's scale NaN and its codes 0. The codes are not packed.
 *
 * @example
 * const { codes, scales } = quantizeMx(float4_e2m1fn, [100, -25, 3]); // codes [7, 11, 0], scales [131]
 */
export function quantizeMx<Bits extends number>(
  format: Format<Bits>,
  floats: ArrayLike<number>,
  options?: MxOptions,
): MxBlocks<Bits> {
  checkFormat(OPERATION, format);
  if (format.specials === "fnu") throw badArgument(OPERATION, "format", format.name, "a signed one, for the elements");
  checkList(OPERATION, "floats", floats);
  const encoder = encoderOf(format, { ...settingsOf(OPERATION, options, "scaleRounding"), saturate: true });
  const limit = limitOf(format, options);

  const codes = allocateCodes(format, floats.length);
  const scales = new Uint8Array(Math.ceil(floats.length / BLOCK_SIZE));
  const blocks = { format, codes, scales, scaleFormat: float8_e8m0fnu, blockSize: BLOCK_SIZE };
  forEachBatch(OPERATION, floats, (batch, first) => {
    if (tryQuantizeMx(encoder, batch, limit, blocks, first)) return;
    for (let start = 0; start < batch.length; start += BLOCK_SIZE) {
      quantizeBlock(encoder, batch.subarray(start, start + BLOCK_SIZE), limit, blocks, first + start);
    }
  });
  return blocks;
}
