// Codes of 4 or 6 bits as one stream, which fills each byte from its lowest bit.
import { badArgument, wrongType } from "@binade/constraints/internal";
import { bytesArgument, codesArgument } from "./lists.js";

const NIBBLE = { name: "a nibble", bits: 4 };
const SIX_BITS = { name: "a code of 6 bits", bits: 6 };

function packFours(codes: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(Math.ceil(codes.length / 2));
  const pairs = Math.floor(codes.length / 2);
  for (let index = 0; index < pairs; index++) bytes[index] = codes[2 * index] | (codes[2 * index + 1] << 4);
  if (pairs < bytes.length) bytes[pairs] = codes[2 * pairs];
  return bytes;
}

function unpackFours(bytes: Uint8Array, count: number): Uint8Array<ArrayBuffer> {
  const codes = new Uint8Array(count);
  const pairs = Math.floor(count / 2);
  for (let index = 0; index < pairs; index++) {
    const byte = bytes[index];
    codes[2 * index] = byte & 0xf;
    codes[2 * index + 1] = byte >> 4;
  }
  if (2 * pairs < count) codes[2 * pairs] = bytes[pairs] & 0xf;
  return codes;
}

// Four codes of 6 bits fill three bytes. The last group may be short: past its end, a typed array gives `undefined`, which
// these operators take for 0, and ignores what is written.

function packSixes(codes: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(Math.ceil((3 * codes.length) / 4));
  for (let index = 0, at = 0; index < codes.length; index += 4, at += 3) {
    const group = codes[index] | (codes[index + 1] << 6) | (codes[index + 2] << 12) | (codes[index + 3] << 18);
    bytes[at] = group;
    bytes[at + 1] = group >> 8;
    bytes[at + 2] = group >> 16;
  }
  return bytes;
}

function unpackSixes(bytes: Uint8Array, count: number): Uint8Array<ArrayBuffer> {
  const codes = new Uint8Array(count);
  for (let index = 0, at = 0; index < count; index += 4, at += 3) {
    const group = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
    codes[index] = group & 0x3f;
    codes[index + 1] = (group >> 6) & 0x3f;
    codes[index + 2] = (group >> 12) & 0x3f;
    codes[index + 3] = group >> 18;
  }
  return codes;
}

/** Exchanges the halves of each of four bytes. */
function swapFour(word: number): number {
  return ((word & 0x0f0f0f0f) << 4) | ((word >> 4) & 0x0f0f0f0f);
}

function checkBits(operation: string, bits: number): void {
  if (typeof bits !== "number") throw wrongType(operation, "a number for bits", bits);
  if (bits !== 4 && bits !== 6) throw badArgument(operation, "bits", bits, "4 or 6");
}

/**
 * Codes of 4 or 6 `bits` as one stream, the lowest bit first, as ONNX stores them. The last byte is filled with zeros.
 *
 * @throws FloatError `OutOfRange` if a code does not fit.
 * @example
 * packBits([0x01, 0x3f], 6); // Uint8Array [0xc1, 0x0f]
 */
export function packBits(codes: ArrayLike<number>, bits: number): Uint8Array<ArrayBuffer> {
  const operation = "packBits";
  checkBits(operation, bits);
  const checked = codesArgument(operation, "codes", codes, bits === 4 ? NIBBLE : SIX_BITS) as Uint8Array;
  return bits === 4 ? packFours(checked) : packSixes(checked);
}

/**
 * The `count` codes that {@link packBits} put in `bytes`.
 *
 * @throws RangeError unless that many codes take just that many bytes.
 * @example
 * unpackBits([0xc1, 0x0f], 6, 2); // Uint8Array [0x01, 0x3f]
 */
export function unpackBits(bytes: ArrayLike<number>, bits: number, count: number): Uint8Array<ArrayBuffer> {
  const operation = "unpackBits";
  const packed = bytesArgument(operation, bytes);
  checkBits(operation, bits);
  if (typeof count !== "number") throw wrongType(operation, "a number for count", count);
  if (!Number.isInteger(count) || count < 0) {
    throw badArgument(operation, "count", count, "an integer that is not negative");
  }
  const needed = Math.ceil((count * bits) / 8);
  if (packed.length !== needed) {
    throw new RangeError(
      `${operation}: bytes must have length ${needed} for ${count} codes of ${bits} bits, not ${packed.length}`,
    );
  }
  return bits === 4 ? unpackFours(packed, count) : unpackSixes(packed, count);
}

/**
 * Two 4-bit codes a byte, the first in the low half, as ONNX and gpt-oss have them. GGUF's order differs: see
 * {@link fromGguf}. After an odd number of codes, the last high half is 0.
 *
 * @throws FloatError `OutOfRange` if a code does not fit 4 bits.
 * @example
 * packNibbles([0x1, 0x2, 0x3]); // Uint8Array [0x21, 0x03]
 */
export function packNibbles(codes: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  return packFours(codesArgument("packNibbles", "codes", codes, NIBBLE) as Uint8Array);
}

/**
 * The codes that {@link packNibbles} put in `bytes`: two a byte, or one fewer in all if `count` says so.
 *
 * @example
 * unpackNibbles([0x21, 0x03], 3); // Uint8Array [0x1, 0x2, 0x3]
 */
export function unpackNibbles(bytes: ArrayLike<number>, count?: number): Uint8Array<ArrayBuffer> {
  const operation = "unpackNibbles";
  const packed = bytesArgument(operation, bytes);
  const most = 2 * packed.length;
  const length = count === undefined ? most : count;
  if (typeof length !== "number") throw wrongType(operation, "a number for count", length);
  if (length !== most && (length !== most - 1 || length < 0)) {
    throw badArgument(operation, "count", length, `twice the number of bytes, ${most}, or one less`);
  }
  return unpackFours(packed, length);
}

/**
 * A copy of `bytes` with the halves of each one exchanged, for producers that put the first code in the high half.
 *
 * @example
 * swapNibbles([0x12, 0x30]); // Uint8Array [0x21, 0x03]
 */
export function swapNibbles(bytes: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const packed = bytesArgument("swapNibbles", bytes);
  const swapped = new Uint8Array(packed.length);
  const [source, target] = [packed, swapped].map((list) => new DataView(list.buffer, list.byteOffset, list.length));
  const whole = packed.length - (packed.length % 4);
  for (let at = 0; at < whole; at += 4) target.setInt32(at, swapFour(source.getInt32(at, true)), true);
  for (let at = whole; at < packed.length; at++) swapped[at] = swapFour(packed[at]);
  return swapped;
}
