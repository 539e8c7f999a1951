// The operands of a whole-array operation, as memory.
import { type Column, lengthOf, mayOverlap } from "@binade/memory";
import { read, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BYTES } from "../shared/parameters.js";

/** A `DataView` of the same memory. */
export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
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

/** `input`, or a copy of it if filling `output` from first to last could overwrite an element before it is read. */
export function protect(input: Column, output: Column): Column {
  const outputOffset = output.bytes.byteOffset;
  const staysAhead = input.size >= output.size && (outputOffset === 0 || input.bytes.byteOffset >= outputOffset);
  if (staysAhead || !mayOverlap(input.bytes, output.bytes)) return input;
  return { ...input, bytes: new Uint8Array(input.bytes) };
}
