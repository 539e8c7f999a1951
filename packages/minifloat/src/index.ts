/**
 * The 4- to 16-bit formats in which models are stored. A value is a plain `number`, and a code is an unsigned bit pattern.
 *
 * @module
 */
export { FloatError } from "@binade/constraints";
export type { Failure, FloatErrorKind, Rounding, Rule } from "@binade/constraints";
export { type Blocks, dequantize } from "./dequantize.js";
export { decode } from "./decode.js";
export { decodeArray } from "./decode-array.js";
export { defineFormat, type Description } from "./define.js";
export { encode, round } from "./encode.js";
export { encodeArray } from "./encode-array.js";
export type { Codes, Format, Specials } from "./format.js";
export * from "./formats.js";
export { packNibbles, unpackNibbles } from "./nibbles.js";
export type { Options } from "./options.js";
export { type MxBlocks, quantizeMx } from "./quantize.js";
