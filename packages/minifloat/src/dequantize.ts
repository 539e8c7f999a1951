import { checkChoice, wrongType } from "@binade/constraints/internal";
import { decodeInto } from "./decode-array.js";
import { tryScale } from "./decode-kernel.js";
import { checkFormat, type Format } from "./format.js";
import { apartFrom, codesArgument, outArgument } from "./lists.js";
import { type TensorScale, tensorScaleOf } from "./product.js";
import { type Scales, scalesOf } from "./scales.js";
import { scaleInPlace, type Scaling } from "./scaling.js";
import { tableOf } from "./tables.js";
import { checkShape, tilingOf } from "./tiling.js";

/** The codes of a tensor, and whatever scales it has: what {@link dequantize} reads. */
export interface Quantized {
  /** The format of the elements. */
  readonly format: Format;
  /** One code an element: not packed. */
  readonly codes: ArrayLike<number>;
  /** One scale for each block, or for each tile, row by row. Without them, only the tensor's scale applies. */
  readonly scales?: ArrayLike<number>;
  /** The format of the scales, if they are codes. Without it they are plain numbers. */
  readonly scaleFormat?: Format;
  /** How many elements a block has, or the `[rows, columns]` of a tile. Those at the end or the edges may have fewer. */
  readonly blockSize?: number | readonly number[];
  /** The `[rows, columns]` of the tensor, whose codes go row by row. Flat blocks with a `scaleFormat` ignore it. */
  readonly shape?: readonly number[];
  /** A factor of every element, as NVFP4 has. The default is 1. */
  readonly tensorScale?: number;
  /** A divisor of every element, in place of `tensorScale`. */
  readonly tensorDivisor?: number;
}

/** Codes in blocks that share a scale, as MX and NVFP4 store them. */
export interface Blocks extends Omit<Quantized, "shape"> {
  /** One code a block. */
  readonly scales: ArrayLike<number>;
  /** The format of the scales. */
  readonly scaleFormat: Format;
  /** How many elements a block has. The last may have fewer. */
  readonly blockSize: number;
}

const OPERATION = "dequantize";
const SCALE_FIELDS = ["scales", "scaleFormat", "tensorScale", "tensorDivisor"];

/** A record may have fields of the caller's own, such as a name. But to pass over a misnamed scale would be wrong. */
function checkFields(record: object): void {
  if (typeof record !== "object" || record === null) {
    throw wrongType(OPERATION, "a record { format, codes, scales, scaleFormat, blockSize }", record);
  }
  for (const key in record) {
    if (/scale|tensor_?divisor/i.test(key)) checkChoice(OPERATION, "a field that names a scale", key, SCALE_FIELDS);
  }
}

/** The scales of `record`, whose elements have this `precision` and are to fill `out`. */
function scalingOf(record: Quantized, precision: number, out: Float32Array): Scaling {
  const { scales: list, scaleFormat, blockSize, shape, tensorScale, tensorDivisor } = record;
  const divides = tensorDivisor !== undefined;
  if (divides && tensorScale !== undefined) {
    throw new TypeError(`${OPERATION}: give tensorScale, which multiplies, or tensorDivisor, which divides, not both`);
  }
  const value = divides ? tensorDivisor : tensorScale === undefined ? 1 : tensorScale;
  if (typeof value !== "number") {
    throw wrongType(OPERATION, `a number for ${divides ? "tensorDivisor" : "tensorScale"}`, value);
  }

  const { length } = out;
  // Stored blocks with a `scaleFormat` may have a `shape` of the caller's own, such as that of the packed bytes.
  if (shape !== undefined && scaleFormat === undefined) checkShape(shape, length);
  const tensorFor = (scales: Scales): TensorScale => tensorScaleOf(value, divides, precision + scales.precision);
  if (list === undefined && scaleFormat === undefined) {
    // The tensor is one block with a scale of 1. Blocks or tiles that the record names must fit it all the same.
    if (blockSize !== undefined) tilingOf(blockSize, shape, length);
    const one = { list: Float32Array.of(1), table: undefined, precision: 1 };
    return { tiling: { columns: length, tileRows: 1, tileColumns: length }, scales: one, tensor: tensorFor(one) };
  }
  const scales = scalesOf(list as ArrayLike<number>, scaleFormat, out);
  return { tiling: tilingOf(blockSize, shape, length, scales.list.length), scales, tensor: tensorFor(scales) };
}

/**
 * Each element times the scale of its block or tile, times `tensorScale` or over `tensorDivisor`, rounded once to a single.
 * They go into `out`, if it is given.
 *
 * @throws FloatError `OutOfRange` if a code does not fit its format, and RangeError if the lengths do not match. Nothing is
 * written then.
 * @example
 * dequantize(quantizeMx(float4_e2m1fn, [100, -25, 3])); // Float32Array [96, -24, 0]
 */
export function dequantize<Out extends Float32Array = Float32Array<ArrayBuffer>>(
  record: Quantized | Blocks,
  out?: Out,
): Out {
  checkFields(record);
  const { format } = record;
  checkFormat(OPERATION, format);
  const checked = codesArgument(OPERATION, "codes", record.codes, format);
  const values = outArgument(OPERATION, out, checked.length);
  const scaling = scalingOf(record, format.precision, values);

  const codes = apartFrom(out, checked);
  const table = tableOf(format, codes.length);
  if (table === undefined || !tryScale(table, codes, scaling, values)) {
    decodeInto(values, format, codes);
    scaleInPlace(values, scaling, 0, values.length);
  }
  return values as Out;
}
