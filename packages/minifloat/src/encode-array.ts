import { badArgument, wrongType } from "@binade/constraints/internal";
import { accepts, codeOf, encoderOf, nextDraw, refusal } from "./encoder.js";
import { checkFormat, type Codes, type Format } from "./format.js";
import { tryEncode } from "./encode-kernel.js";
import { allocateCodes, checkList, forEachBatch } from "./lists.js";
import { type Options, settingsOf } from "./options.js";
import { quotientOf } from "./quotient.js";

/** The options of {@link encodeArray}. */
export interface ArrayOptions extends Options {
  /**
   * Each value is divided by this, which is finite and not 0, and the exact quotient is rounded once. The default is 1.
   * `dequantize` undoes it, given the same number as `tensorScale`.
   */
  readonly scale?: number;
}

const OPERATION = "encodeArray";

function scaleOf({ scale = 1 }: ArrayOptions = {}): number {
  if (typeof scale !== "number") throw wrongType(OPERATION, "a number for scale", scale);
  if (scale !== 0 && Number.isFinite(scale)) return scale;
  throw badArgument(OPERATION, "scale", scale, "finite and not 0");
}

/**
 * The code of each of `floats`, as {@link encode} gives it: in a `Uint8Array`, or above 8 bits in a `Uint16Array`.
 *
 * @throws FloatError as {@link encode} does, and names the element.
 * @example
 * encodeArray(float8_e4m3fn, Float32Array.of(1, -448)); // Uint8Array [0x38, 0xfe]
 */
export function encodeArray<Bits extends number>(
  format: Format<Bits>,
  floats: ArrayLike<number>,
  options?: ArrayOptions,
): Codes<Bits> {
  checkFormat(OPERATION, format);
  checkList(OPERATION, "floats", floats);
  const encoder = encoderOf(format, settingsOf(OPERATION, options, "scale"));
  const scale = scaleOf(options);
  const codes = allocateCodes(format, floats.length);

  forEachBatch(OPERATION, floats, (batch, first) => {
    for (let index = tryEncode(encoder, batch, scale, codes, first); index < batch.length; index++) {
      const x = scale === 1 ? batch[index] : quotientOf(batch[index], 1, scale);
      if (!accepts(encoder, x)) {
        throw refusal(OPERATION, `floats[${first + index}]${scale === 1 ? "" : " / scale"}`, x, format);
      }
      codes[first + index] = codeOf(encoder, x, 0, nextDraw(OPERATION, encoder));
    }
  });
  return codes;
}
