// The operands of a whole-array operation, as memory.
import { read, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BYTES } from "../shared/parameters.js";

/** Elements of `size` bytes, one after another. */
export interface Column {
  readonly bytes: Uint8Array;
  readonly size: number;
  /** Its one element stands for every element. */
  readonly repeats?: boolean;
}

/** The bytes of any view, as a plain `Uint8Array`: `slice` on one of Node's `Buffer`s would not copy. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Whether the buffer of `view` was detached, or has shrunk under it. A typed array then passes for an empty one. */
export function isGone(view: ArrayBufferView): boolean {
  try {
    // A DataView throws here, and a typed array in any method.
    if (view.byteLength === 0) (view as Partial<Uint8Array>).keys?.();
    return false;
  } catch {
    return true;
  }
}

/** A `DataView` of the same memory. */
export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The number of elements. */
export function lengthOf({ bytes, size }: Column): number {
  return bytes.length / size;
}

/** The first of `columns` that is a whole array, and so has the length of the result. */
export function leading(columns: readonly Column[]): Column {
  let index = 0;
  while (columns[index].repeats) index++;
  return columns[index];
}

/** A column of zeros of this format. */
export function allocate(length: number): Column {
  return { bytes: new Uint8Array(length * BYTES), size: BYTES };
}

/** Gives the element at an index. */
export type Reader<T> = (index: number) => T;

/** Reads a column of this format. */
export function reader({ bytes, repeats }: Column): Reader<Float> {
  const view = viewOf(bytes);
  const stride = repeats ? 0 : BYTES;
  return (index) => read(view, index * stride, true);
}

/** Fills a column of this format, from first to last. */
export function writeEach(column: Column, element: Reader<Float>): void {
  const view = viewOf(column.bytes);
  const length = lengthOf(column);
  for (let index = 0; index < length; index++) write(view, index * BYTES, element(index), true);
}

/** Gives every element in the first `length` of `bytes` the value in `element`. */
export function repeat(bytes: Uint8Array, element: Uint8Array, length: number = bytes.length): void {
  if (length > 0) bytes.set(element);
  for (let filled = element.length; filled < length; filled *= 2) {
    bytes.copyWithin(filled, 0, Math.min(filled, length - filled));
  }
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}

/**
 * Whether two views may have a byte in common. Nothing tells whether two `SharedArrayBuffer`s are one memory: each message
 * that carries one makes another object, and each `grow` of a `WebAssembly.Memory` makes a longer one.
 */
export function mayOverlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const start = a.byteOffset - b.byteOffset;
  if (start >= b.byteLength || start + a.byteLength <= 0) return false;
  return a.buffer === b.buffer || (isShared(a.buffer) && isShared(b.buffer));
}

/** `input`, or a copy of it if filling `output` from first to last could overwrite an element before it is read. */
export function protect(input: Column, output: Column): Column {
  const outputOffset = output.bytes.byteOffset;
  const staysAhead = input.size >= output.size && (outputOffset === 0 || input.bytes.byteOffset >= outputOffset);
  if (staysAhead || !mayOverlap(input.bytes, output.bytes)) return input;
  return { ...input, bytes: new Uint8Array(input.bytes) };
}
