/**
 * The 4- to 16-bit formats in which models are stored. A value is a plain `number`, and a code is an unsigned bit pattern.
 *
 * @module
 */
export { FloatError } from "@binade/constraints";
export type { Failure, FloatErrorKind, Rounding, Rule } from "@binade/constraints";
export { type Blocks, dequantize, type Quantized } from "./dequantize.js";
export { decode } from "./decode.js";
export { decodeArray } from "./decode-array.js";
export { defineFormat, type Description } from "./define.js";
export { encode, round } from "./encode.js";
export { type ArrayOptions, encodeArray } from "./encode-array.js";
export type { Codes, Format, Specials } from "./format.js";
export * from "./formats.js";
export { fromGguf, type GgufBlocks } from "./gguf.js";
export { formatOf } from "./names.js";
export { type Nvfp4Blocks, type Nvfp4Options, quantizeNvfp4 } from "./nvfp4.js";
export type { Options } from "./options.js";
export { packBits, packNibbles, swapNibbles, unpackBits, unpackNibbles } from "./packing.js";
export { type MxBlocks, type MxOptions, quantizeMx } from "./quantize.js";
