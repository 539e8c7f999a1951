import type { FloatArrayConstructor, FloatArrayOf, FloatLike } from "@binade/constraints";
import { checkChoice, wrongType } from "@binade/constraints/internal";
import { read, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { BYTES } from "../shared/parameters.js";
import { toString } from "../main/text/index.js";
import { viewClass } from "../shared/views.js";
import { badInteger, floatArgument, TAG, type Tagged } from "./arguments.js";
import { allocate, bytesOf, viewOf } from "./column.js";
import { convert, toFloats } from "./convert.js";

/**
 * Values of this precision, packed as `BITS / 8` little-endian bytes each. After `structuredClone` or `postMessage` it
 * has lost its methods but still works in the operations, and `FloatArray.fromBytes(clone.bytes)` gives them back.
 */
export type FloatArray = FloatArrayOf<Float>;

function reversedElements(bytes: Uint8Array): Uint8Array {
  const reversed = new Uint8Array(bytes.length);
  for (let offset = 0; offset < bytes.length; offset += BYTES) {
    for (let index = 0; index < BYTES; index++) reversed[offset + index] = bytes[offset + BYTES - 1 - index];
  }
  return reversed;
}

function boundOffset(operation: string, name: string, bound: number): number {
  if (typeof bound !== "number" || bound !== Math.trunc(bound)) throw badInteger(operation, name, bound, "");
  return bound * BYTES;
}

/**
 * Makes packed arrays: of zeros, from values, or over bytes.
 * @example FloatArray.from(["0.5", 2]).toFloat64Array(); // Float64Array [0.5, 2]
 */
export const FloatArray: FloatArrayConstructor<Float> = class FloatArray implements FloatArrayOf<Float>, Tagged {
  readonly binadeArray = TAG;
  bytes: Uint8Array;
  #view: DataView | undefined;

  constructor(length: number) {
    if (!Number.isSafeInteger(length) || length < 0) {
      throw badInteger("FloatArray", "the length", length, " from 0 to 2^53 - 1");
    }
    this.bytes = allocate(length).bytes;
  }

  static #over(bytes: Uint8Array): FloatArray {
    const array = new FloatArray(0);
    array.bytes = bytes;
    return array;
  }

  static from(source: Iterable<FloatLike>): FloatArray {
    return FloatArray.#over(convert(source).bytes);
  }

  static fromBytes(bytes: Uint8Array, order: "le" | "be" = "le"): FloatArray {
    const operation = "FloatArray.fromBytes";
    if (viewClass(bytes) !== "Uint8Array") throw wrongType(operation, "a Uint8Array", bytes);
    checkChoice(operation, "the order", order, ["le", "be"]);
    if (bytes.length % BYTES !== 0) {
      throw new RangeError(`${operation}: ${bytes.length} bytes are no multiple of ${BYTES}, the size of one ${NAME}`);
    }
    return FloatArray.#over(order === "le" ? bytesOf(bytes) : reversedElements(bytes));
  }

  get length(): number {
    return this.bytes.length / BYTES;
  }

  #offset(operation: string, index: number): number {
    if (Number.isInteger(index) && index >= 0 && index * BYTES < this.bytes.length) return index * BYTES;
    throw badInteger(operation, "the index", index, ` of 0 or more and below the length, ${this.length}`);
  }

  get(index: number): Float {
    const offset = this.#offset("get", index);
    return read((this.#view ??= viewOf(this.bytes)), offset, true);
  }

  set(index: number, x: Float): void {
    const offset = this.#offset("set", index);
    write((this.#view ??= viewOf(this.bytes)), offset, floatArgument("set", "a Float", x), true);
  }

  #range(operation: string, start = 0, end = Infinity): Uint8Array {
    return this.bytes.subarray(boundOffset(operation, "start", start), boundOffset(operation, "end", end));
  }

  subarray(start?: number, end?: number): FloatArray {
    return FloatArray.#over(this.#range("subarray", start, end));
  }

  slice(start?: number, end?: number): FloatArray {
    return FloatArray.#over(this.#range("slice", start, end).slice());
  }

  toFloat32Array<Memory extends ArrayBufferLike>(out?: Float32Array<Memory>): Float32Array<Memory> {
    const floats = out === undefined ? (new Float32Array(this.length) as Float32Array<Memory>) : out;
    return toFloats({ bytes: this.bytes, size: BYTES }, 32, floats);
  }

  toFloat64Array<Memory extends ArrayBufferLike>(out?: Float64Array<Memory>): Float64Array<Memory> {
    const floats = out === undefined ? (new Float64Array(this.length) as Float64Array<Memory>) : out;
    return toFloats({ bytes: this.bytes, size: BYTES }, 64, floats);
  }

  toJSON(): string[] {
    return Array.from(this, toString);
  }

  *[Symbol.iterator](): Iterator<Float> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }
};
