// How wide Floats and FloatArrays lie in memory, so that any precision, of any release, can read any other's.
//
// A wide Float is an object whose own fields are `binade`, which tags the format, and the bit pattern as signed 32-bit
// words `w0`, `w1`, …, the most significant first. A FloatArray has the tag in `binadeArray`, and its little-endian
// elements in the Uint8Array `bytes`. All of that survives structuredClone, and so may be stored: never change it.
import { decode } from "./encoding.js";
import { type EncodedFormat, encodedFormat } from "./format.js";
import type { Unpacked } from "./unpacked.js";

const EXPONENT_UNIT = 0x10000;

/** The tag of a format. */
export function layoutTag(exponentBits: number, precision: number): number {
  return exponentBits * EXPONENT_UNIT + precision;
}

/** The format that a tag names, or `undefined` for what is no tag. */
export function formatOfTag(tag: unknown): EncodedFormat | undefined {
  if (typeof tag !== "number") return undefined;
  const exponentBits = Math.floor(tag / EXPONENT_UNIT);
  const format = encodedFormat(exponentBits, tag % EXPONENT_UNIT);
  const fillsWords = format.bits === 8 || format.bits === 16 || format.bits % 32 === 0;
  return exponentBits >= 2 && exponentBits <= 30 && format.precision >= 2 && fillsWords ? format : undefined;
}

/** The value of a wide Float of any precision, or `undefined` for any other object. */
export function readTagged(candidate: object): Unpacked | undefined {
  const fields = candidate as Readonly<Record<string, unknown>>;
  const format = formatOfTag(fields.binade);
  if (format === undefined || format.bits < 32) return undefined;

  let bits = 0n;
  for (let index = 0; index < format.bits / 32; index++) {
    const word = fields[`w${index}`];
    if (typeof word !== "number" || word !== (word | 0)) return undefined;
    bits = (bits << 32n) | BigInt(word >>> 0);
  }
  return decode(bits, format);
}
