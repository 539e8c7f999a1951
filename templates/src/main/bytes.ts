import { FloatError } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import { NATIVE_IS_LITTLE, viewClass } from "@binade/memory";
import { read, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { BYTES } from "../shared/parameters.js";

const scratch = /* @__PURE__ */ new Uint8Array(BYTES);
const scratchView = /* @__PURE__ */ (() => new DataView(scratch.buffer))();

function fromBytes(operation: string, bytes: Uint8Array, littleEndian: boolean): Float {
  if (viewClass(bytes) !== "Uint8Array") throw wrongType(operation, "a Uint8Array", bytes);
  if (bytes.length !== BYTES) {
    throw new FloatError("OutOfRange", bytes, `${operation}: got ${bytes.length} bytes, but ${NAME} has ${BYTES}`);
  }
  scratch.set(bytes);
  return read(scratchView, 0, littleEndian);
}

function toBytes(x: Float, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  write(scratchView, 0, x, littleEndian);
  return scratch.slice();
}

/**
 * The value of `BITS / 8` bytes, the least significant first.
 * @throws {@link FloatError} `OutOfRange` for any other number of bytes.
 * @example fromLeBytes(Uint8Array.of(0x00, 0x3c)); // in f16: 1
 */
export function fromLeBytes(bytes: Uint8Array): Float {
  return fromBytes("fromLeBytes", bytes, true);
}

/**
 * The value of `BITS / 8` bytes, the most significant first.
 * @throws {@link FloatError} `OutOfRange` for any other number of bytes.
 * @example fromBeBytes(Uint8Array.of(0x3c, 0x00)); // in f16: 1
 */
export function fromBeBytes(bytes: Uint8Array): Float {
  return fromBytes("fromBeBytes", bytes, false);
}

/**
 * The value of `BITS / 8` bytes in this machine's order.
 * @throws {@link FloatError} `OutOfRange` for any other number of bytes.
 * @example fromNeBytes(toNeBytes(PI)); // PI
 */
export function fromNeBytes(bytes: Uint8Array): Float {
  return fromBytes("fromNeBytes", bytes, NATIVE_IS_LITTLE);
}

/**
 * The bytes of `x`, the least significant first.
 * @example toLeBytes(ONE); // in f16: [0x00, 0x3c]
 */
export function toLeBytes(x: Float): Uint8Array<ArrayBuffer> {
  return toBytes(x, true);
}

/**
 * The bytes of `x`, the most significant first.
 * @example toBeBytes(ONE); // in f16: [0x3c, 0x00]
 */
export function toBeBytes(x: Float): Uint8Array<ArrayBuffer> {
  return toBytes(x, false);
}

/**
 * The bytes of `x` in this machine's order, which is that of typed arrays.
 * @example toNeBytes(ONE).length; // BITS / 8
 */
export function toNeBytes(x: Float): Uint8Array<ArrayBuffer> {
  return toBytes(x, NATIVE_IS_LITTLE);
}

/**
 * Reads a value as a `DataView`'s methods do: big-endian unless told otherwise.
 * @throws `RangeError` if the value does not lie inside the view.
 * @example readFloat(new DataView(buffer), 16, true);
 */
export function readFloat(view: DataView, offset: number, littleEndian = false): Float {
  if (viewClass(view) !== "DataView") throw wrongType("readFloat", "a DataView", view);
  return read(view, offset, littleEndian);
}

/**
 * Writes a value as a `DataView`'s methods do: big-endian unless told otherwise.
 * @throws `RangeError`, with nothing written, if the value does not fit inside the view.
 * @example writeFloat(new DataView(buffer), 16, PI, true);
 */
export function writeFloat(view: DataView, offset: number, x: Float, littleEndian = false): void {
  if (viewClass(view) !== "DataView") throw wrongType("writeFloat", "a DataView", view);
  write(view, offset, x, littleEndian);
}
