import { accepts, codeOf, encoderOf, nextDraw, refusal } from "./encoder.js";
import { checkFormat, type Codes, type Format } from "./format.js";
import { tryEncode } from "./encode-kernel.js";
import { allocateCodes, checkList, forEachBatch } from "./lists.js";
import { type Options, settingsOf } from "./options.js";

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
  options?: Options,
): Codes<Bits> {
  const operation = "encodeArray";
  checkFormat(operation, format);
  checkList(operation, "floats", floats);
  const encoder = encoderOf(format, settingsOf(operation, options));
  const codes = allocateCodes(format, floats.length);

  forEachBatch(operation, floats, (batch, first) => {
    for (let index = tryEncode(encoder, batch, codes, first); index < batch.length; index++) {
      const x = batch[index];
      if (!accepts(encoder, x)) throw refusal(operation, `floats[${first + index}]`, x, format);
      codes[first + index] = codeOf(encoder, x, 0, nextDraw(operation, encoder));
    }
  });
  return codes;
}
