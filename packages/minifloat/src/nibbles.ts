import { badArgument, wrongType } from "@binade/constraints/internal";
import { codesArgument } from "./lists.js";

const NIBBLE = { name: "a nibble", bits: 4 };
const BYTE = { name: "a byte", bits: 8 };

/**
 * Two 4-bit codes a byte, the first in the low half, as ONNX, PyTorch and safetensors have them. GGUF's order differs. After
 * an odd number of codes, the last high half is 0.
 *
 * @throws FloatError `OutOfRange` if a code does not fit 4 bits.
 * @example
 * packNibbles([0x1, 0x2, 0x3]); // Uint8Array [0x21, 0x03]
 */
export function packNibbles(codes: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const nibbles = codesArgument("packNibbles", "codes", codes, NIBBLE);
  const bytes = new Uint8Array(Math.ceil(nibbles.length / 2));
  const pairs = Math.floor(nibbles.length / 2);
  for (let index = 0; index < pairs; index++) bytes[index] = nibbles[2 * index] | (nibbles[2 * index + 1] << 4);
  if (pairs < bytes.length) bytes[pairs] = nibbles[2 * pairs];
  return bytes;
}

/**
 * The codes that {@link packNibbles} put in `bytes`: two a byte, or one fewer in all if `count` says so.
 *
 * @example
 * unpackNibbles([0x21, 0x03], 3); // Uint8Array [0x1, 0x2, 0x3]
 */
export function unpackNibbles(bytes: ArrayLike<number>, count?: number): Uint8Array<ArrayBuffer> {
  const operation = "unpackNibbles";
  const packed = codesArgument(operation, "bytes", bytes, BYTE);
  const most = 2 * packed.length;
  const length = count === undefined ? most : count;
  if (typeof length !== "number") throw wrongType(operation, "a number for count", length);
  if (length !== most && (length !== most - 1 || length < 0)) {
    throw badArgument(operation, "count", length, `twice the number of bytes, ${most}, or one less`);
  }

  const codes = new Uint8Array(length);
  const pairs = Math.floor(length / 2);
  for (let index = 0; index < pairs; index++) {
    const byte = packed[index];
    codes[2 * index] = byte & 0xf;
    codes[2 * index + 1] = byte >> 4;
  }
  if (2 * pairs < length) codes[2 * pairs] = packed[pairs] & 0xf;
  return codes;
}
