// Arrays as callers give them. Each check runs before anything is written.
import { wrongType } from "@binade/constraints/internal";
import { bytesOf, type Column, mayOverlap, present, viewClass } from "@binade/memory";
import { badCode, fits } from "./decode.js";
import type { Codes, Format } from "./format.js";

/** What the kernel and the loops read. */
export type Floats = Float32Array | Float64Array;

/** The width of some codes, and what messages call them. */
type Width<Bits extends number = number> = Pick<Format<Bits>, "name" | "bits">;

/** How many elements of any other kind of list are converted at a time. It is a multiple of every block. */
const BATCH = 4096;

/** Throws unless the argument `name` is an array or a typed array. */
export function checkList(operation: string, name: string, list: ArrayLike<number>): void {
  if (Array.isArray(list)) return;
  const kind = viewClass(list);
  if (!kind || kind === "DataView") throw wrongType(operation, `an array or a typed array for ${name}`, list);
  present(operation, name, list as Uint8Array);
}

/** An array of zeros for codes of this width. */
export function allocateCodes<Bits extends number>({ bits }: Width<Bits>, length: number): Codes<Bits> {
  return (bits > 8 ? new Uint16Array(length) : new Uint8Array(length)) as Codes<Bits>;
}

/** A typed array as a kernel takes it. */
export function columnOf(array: Floats | Codes): Column {
  return { bytes: bytesOf(array), size: array.BYTES_PER_ELEMENT };
}

/** Calls `step` on consecutive parts of `floats`, with the index of the first element of each. */
export function forEachBatch(
  operation: string,
  floats: ArrayLike<number>,
  step: (batch: Floats, first: number) => void,
  name: string = "floats",
): void {
  const kind = viewClass(floats);
  if (kind === "Float32Array" || kind === "Float64Array") return step(floats as Floats, 0);

  const { length } = floats;
  let batch = new Float64Array(Math.min(BATCH, length));
  for (let first = 0; first < length; first += BATCH) {
    if (length - first < batch.length) batch = batch.subarray(0, length - first);
    for (let index = 0; index < batch.length; index++) {
      const x = floats[first + index];
      if (typeof x !== "number") throw wrongType(operation, `a number for ${name}[${first + index}]`, x);
      batch[index] = x;
    }
    step(batch, first);
  }
}

/** The greatest magnitude of `floats`, or NaN if one is. */
export function greatestOf(floats: Floats): number {
  let greatest = 0;
  for (let index = 0; index < floats.length; index++) greatest = Math.max(greatest, Math.abs(floats[index]));
  return greatest;
}

/** Every bit that is set in some element of `bytes`. */
function unionOfBytes(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length - (bytes.length % 8);
  let union = 0;
  for (let at = 0; at < whole; at += 8) union |= view.getInt32(at, true) | view.getInt32(at + 4, true);
  for (let at = whole; at < bytes.length; at++) union |= bytes[at];
  return (union | (union >> 8) | (union >> 16) | (union >> 24)) & 0xff;
}

/** The argument `name` as the typed array of its width, once every code is known to fit. Any other list is copied. */
export function codesArgument(operation: string, name: string, list: ArrayLike<number>, width: Width): Codes {
  checkList(operation, name, list);
  const { bits } = width;
  const kind = viewClass(list);
  if (kind === "Uint16Array" && bits === 16) return list as Codes;
  if (bits > 8 && (list as Uint8Array).BYTES_PER_ELEMENT === 1) {
    throw new TypeError(`${operation}: ${name} holds bytes, but ${width.name} has ${bits} bits: give a Uint16Array`);
  }
  if (kind === "Uint8Array") {
    const bytes = bytesOf(list as Uint8Array);
    if (bits === 8 || fits(unionOfBytes(bytes), bits)) return bytes as Codes;
  }

  for (let index = 0; index < list.length; index++) {
    if (fits(list[index], bits)) continue;
    const mayBePacked = bits === 4 && kind === "Uint8Array";
    const owner = mayBePacked ? `${width.name} (unpackNibbles splits packed codes)` : width.name;
    throw badCode(operation, `${name}[${index}]`, list[index], bits, owner);
  }
  if (kind === "Uint16Array" && bits > 8) return list as Codes;
  const codes = allocateCodes(width, list.length);
  codes.set(list);
  return codes;
}

/** The argument `bytes`, as {@link codesArgument} gives it. */
export function bytesArgument(operation: string, bytes: ArrayLike<number>): Uint8Array {
  return codesArgument(operation, "bytes", bytes, { name: "a byte", bits: 8 }) as Uint8Array;
}

/** `out`, which must have `length` singles, or else a new array. */
export function outArgument(operation: string, out: Float32Array | undefined, length: number): Float32Array {
  if (out === undefined) return new Float32Array(length);
  if (viewClass(out) !== "Float32Array") throw wrongType(operation, "a Float32Array for out", out);
  if (present(operation, "out", out).length === length) return out;
  throw new RangeError(`${operation}: out must have the length of codes, ${length}, not ${out.length}`);
}

/** `list`, or a copy if filling `out` could overwrite it. */
export function apartFrom<List extends Codes | Floats>(out: Float32Array | undefined, list: List): List {
  return out !== undefined && mayOverlap(list, out) ? (list.slice() as List) : list;
}
