// How the Float of a wide precision lies in memory, so that any precision, of any release, can read any other's.
//
// It is an object whose own fields are `binade`, which tags the format, and the bit pattern as signed 32-bit words
// `w0`, `w1`, …, the most significant first. All of that survives structuredClone, and so may be stored: never change it.
import { decode } from "./encoding.js";
import { encodedFormat } from "./format.js";
import type { Unpacked } from "./unpacked.js";

const EXPONENT_UNIT = 0x10000;

/** The value of the `binade` field for a format. */
export function layoutTag(exponentBits: number, precision: number): number {
  return exponentBits * EXPONENT_UNIT + precision;
}

/** The value of a wide Float of any precision, or `undefined` for any other object. */
export function readTagged(candidate: object): Unpacked | undefined {
  const fields = candidate as Readonly<Record<string, unknown>>;
  const tag = fields.binade;
  if (typeof tag !== "number") return undefined;

  const exponentBits = Math.floor(tag / EXPONENT_UNIT);
  const format = encodedFormat(exponentBits, tag % EXPONENT_UNIT);
  if (!(exponentBits >= 2 && exponentBits <= 30 && format.precision >= 2 && format.bits % 32 === 0)) return undefined;

  let bits = 0n;
  for (let index = 0; index < format.bits / 32; index++) {
    const word = fields[`w${index}`];
    if (typeof word !== "number" || word !== (word | 0)) return undefined;
    bits = (bits << 32n) | BigInt(word >>> 0);
  }
  return decode(bits, format);
}
