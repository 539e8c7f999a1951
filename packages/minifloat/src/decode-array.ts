import { tryLookUp } from "./decode-kernel.js";
import { valueOf } from "./decode.js";
import { checkFormat, type Codes, type Format } from "./format.js";
import { apartFrom, codesArgument, outArgument } from "./lists.js";
import { tableOf } from "./tables.js";

/** Fills `out` with the values of `codes`, which fit and lie elsewhere. Each is a single, so nothing rounds. */
export function decodeInto(out: Float32Array, format: Format, codes: Codes): void {
  const { length } = codes;
  const table = tableOf(format, length);
  if (table === undefined) {
    for (let index = 0; index < length; index++) out[index] = valueOf(format, codes[index]);
  } else if (!tryLookUp(table, codes, out)) {
    for (let index = 0; index < length; index++) out[index] = table[codes[index]];
  }
}

/**
 * The values of `codes`, which has one code an element. They go into `out`, if it is given.
 *
 * @throws FloatError `OutOfRange` if a code does not fit the format. Nothing is written then.
 * @example
 * decodeArray(float8_e4m3fn, Uint8Array.of(0x38, 0xfe)); // Float32Array [1, -448]
 */
export function decodeArray<Out extends Float32Array = Float32Array<ArrayBuffer>>(
  format: Format,
  codes: ArrayLike<number>,
  out?: Out,
): Out {
  const operation = "decodeArray";
  checkFormat(operation, format);
  const checked = codesArgument(operation, "codes", codes, format);
  const values = outArgument(operation, out, checked.length);
  decodeInto(values, format, apartFrom(out, checked));
  return values as Out;
}
