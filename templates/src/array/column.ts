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
  // A detached buffer, whose length is 0, takes no new views.
  return buffer.byteLength === 0 ? new Uint8Array(0) : new Uint8Array(buffer, byteOffset, byteLength);
}

/** A `DataView` of the same memory. */
export function viewOf(bytes: Uint8Array): DataView {
  const { buffer, byteOffset, byteLength } = bytesOf(bytes);
  return new DataView(buffer, byteOffset, byteLength);
}

/** The number of elements. */
export function lengthOf({ bytes, size }: Column): number {
  return bytes.length / size;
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

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}

/** Each message that carries a `SharedArrayBuffer` makes another object for the same memory. */
function mayBeSame(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  return a === b || (isShared(a) && isShared(b) && a.byteLength === b.byteLength);
}

/** `input`, or a copy of it if filling `output` from first to last could overwrite an element before it is read. */
export function protect(input: Column, output: Column): Column {
  const start = input.bytes.byteOffset - output.bytes.byteOffset;
  const apart = start >= output.bytes.length || start + input.bytes.length <= 0;
  const staysAhead = start >= 0 && input.size >= output.size;
  if (apart || staysAhead || !mayBeSame(input.bytes.buffer, output.bytes.buffer)) return input;
  return { ...input, bytes: new Uint8Array(input.bytes) };
}
