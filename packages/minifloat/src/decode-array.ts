import { valueOf } from "./decode.js";
import { checkFormat, type Codes, type Format } from "./format.js";
import { apartFrom, codesArgument, outArgument } from "./lists.js";

/** The value of every code of a format. The longest, of 16 bits, takes 256 KB. */
const tables = new WeakMap<Format, Float32Array>();

/** The table of `format`, unless making it would cost far more than decoding `count` codes one by one. */
function tableOf(format: Format, count: number): Float32Array | undefined {
  const length = 1 << format.bits;
  if (!tables.has(format) && 16 * count >= length) {
    const table = new Float32Array(length).map((_, code) => valueOf(format, code));
    tables.set(format, table);
  }
  return tables.get(format);
}

/** Reads four bytes at a time: four codes of one byte, or two of two. It gives how many codes that covers. */
function lookUpWords(table: Float32Array, codes: Codes, out: Float32Array): number {
  const view = new DataView(codes.buffer, codes.byteOffset, codes.byteLength);
  const whole = codes.length - (codes.length % 4);
  if (codes.BYTES_PER_ELEMENT === 1) {
    for (let index = 0; index < whole; index += 4) {
      const word = view.getInt32(index, true);
      out[index] = table[word & 0xff];
      out[index + 1] = table[(word >> 8) & 0xff];
      out[index + 2] = table[(word >> 16) & 0xff];
      out[index + 3] = table[word >>> 24];
    }
  } else {
    for (let index = 0; index < whole; index++) out[index] = table[codes[index]];
  }
  return whole;
}

/** Fills `out` with the values of `codes`, which fit and lie elsewhere. Each is a single, so nothing rounds. */
export function decodeInto(out: Float32Array, format: Format, codes: Codes): void {
  const table = tableOf(format, codes.length);
  const done = table === undefined ? 0 : lookUpWords(table, codes, out);
  for (let index = done; index < codes.length; index++) out[index] = valueOf(format, codes[index]);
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
