import { badArgument, checkChoice, wrongType } from "@binade/constraints/internal";
import { decodeInto } from "./decode-array.js";
import { valueOf } from "./decode.js";
import { checkFormat, type Format } from "./format.js";
import { apartFrom, codesArgument, outArgument } from "./lists.js";
import { productForSingle } from "./product.js";

/** Codes in blocks that share a scale, as MX and NVFP4 store them. */
export interface Blocks {
  /** The format of the elements. */
  readonly format: Format;
  /** One code an element: not packed. */
  readonly codes: ArrayLike<number>;
  /** One code a block. */
  readonly scales: ArrayLike<number>;
  /** The format of the scales. */
  readonly scaleFormat: Format;
  /** How many elements a block has. The last may have fewer. */
  readonly blockSize: number;
  /** A factor of every element, as NVFP4 has. The default is 1. */
  readonly tensorScale?: number;
}

const OPERATION = "dequantize";
const SCALE_FIELDS = ["scales", "scaleFormat", "tensorScale"];

/** A record may have fields of the caller's own, such as a shape. But to pass over a misnamed scale would be wrong. */
function checkFields(blocks: Blocks): void {
  if (typeof blocks !== "object" || blocks === null) {
    throw wrongType(OPERATION, "a record { format, codes, scales, scaleFormat, blockSize }", blocks);
  }
  for (const key in blocks) {
    if (/scale/i.test(key)) checkChoice(OPERATION, "a field that names a scale", key, SCALE_FIELDS);
  }
}

function checkBlockSize(blockSize: number, codeCount: number, scaleCount: number): void {
  if (typeof blockSize !== "number") throw wrongType(OPERATION, "a number for blockSize", blockSize);
  if (!Number.isInteger(blockSize) || blockSize < 1) {
    throw badArgument(OPERATION, "blockSize", blockSize, "a positive integer");
  }
  const needed = Math.ceil(codeCount / blockSize);
  if (scaleCount === needed) return;
  throw new RangeError(
    `${OPERATION}: scales must have length ${needed} for ${codeCount} codes in blocks of ${blockSize}, not ${scaleCount}`,
  );
}

/**
 * Each element times its block's scale and the tensor's, rounded once to a single. They go into `out`, if it is given.
 *
 * @throws FloatError `OutOfRange` if a code does not fit its format, and RangeError if the lengths do not match. Nothing is
 * written then.
 * @example
 * dequantize(quantizeMx(float4_e2m1fn, [100, -25, 3])); // Float32Array [96, -24, 0]
 */
export function dequantize<Out extends Float32Array = Float32Array<ArrayBuffer>>(blocks: Blocks, out?: Out): Out {
  checkFields(blocks);
  const { format, scaleFormat, blockSize, tensorScale = 1 } = blocks;
  checkFormat(OPERATION, format);
  checkFormat(OPERATION, scaleFormat, "a scaleFormat");
  if (typeof tensorScale !== "number") throw wrongType(OPERATION, "a number for tensorScale", tensorScale);
  const codes = codesArgument(OPERATION, "codes", blocks.codes, format);
  const scaleCodes = codesArgument(OPERATION, "scales", blocks.scales, scaleFormat);
  checkBlockSize(blockSize, codes.length, scaleCodes.length);
  const values = outArgument(OPERATION, out, codes.length);

  const scales = apartFrom(out, scaleCodes);
  decodeInto(values, format, apartFrom(out, codes));

  // With a single's 24 bits, three factors fit a double's 53; and no product of three singles leaves its range.
  const isExact = Math.fround(tensorScale) === tensorScale && format.precision + scaleFormat.precision + 24 <= 53;
  for (let block = 0; block < scales.length; block++) {
    const scale = valueOf(scaleFormat, scales[block]);
    const start = block * blockSize;
    const end = Math.min(start + blockSize, values.length);
    if (isExact) {
      const factor = scale * tensorScale;
      for (let index = start; index < end; index++) values[index] *= factor;
    } else {
      // An element times its scale has at most 30 bits, and is exact.
      for (let index = start; index < end; index++)
        values[index] = productForSingle(values[index] * scale, tensorScale);
    }
  }
  return values as Out;
}
