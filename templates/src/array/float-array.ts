import type { FloatArrayConstructor, FloatArrayOf } from "@binade/constraints";
import { checkChoice } from "@binade/constraints/internal";
import { present, repeat } from "@binade/memory";
import { toString } from "../main/text/index.js";
import * as backend from "../shared/backend/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import * as parameters from "../shared/parameters.js";
import { badInteger, bytesArgument, floatArgument, repeating, TAG, type Tagged } from "./arguments.js";
import { allocate, viewOf } from "./column.js";
import { convert, convertInto, toFloats } from "./convert.js";
import { Elements } from "./elements.js";
import { inspect, INSPECT, type InspectOptions } from "./inspect.js";
import { refusingIndexes } from "./no-indexes.js";
import { convertX87 } from "./x87.js";

const { read, write } = backend;
const BYTES = parameters.BYTES;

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

function range(operation: string, bytes: Uint8Array, start = 0, end = Infinity): Uint8Array {
  present(operation, "the array", bytes);
  return bytes.subarray(boundOffset(operation, "start", start), boundOffset(operation, "end", end));
}

function offsetOf(operation: string, bytes: Uint8Array, index: number): number {
  if (Number.isInteger(index) && index >= 0 && index * BYTES < bytes.length) return index * BYTES;
  throw badIndex(operation, bytes, index);
}

function badIndex(operation: string, bytes: Uint8Array, index: number): Error {
  const length = present(operation, "the array", bytes).length / BYTES;
  return badInteger(operation, "the index", index, ` of 0 or more and below the length, ${length}`);
}

const Packed = class FloatArray implements FloatArrayOf<Float>, Tagged {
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

  /** A `Proxy`, such as Vue puts around an array, has none of its private members. */
  static #viewOf(array: FloatArray): DataView {
    return #view in array ? (array.#view ??= viewOf(array.bytes)) : viewOf((array as FloatArray).bytes);
  }

  static from(source: Iterable<Convertible>, ...others: unknown[]): FloatArray {
    if (typeof others[0] === "function") {
      throw new TypeError(
        "FloatArray.from takes no function: write FloatArray.from(Array.from(source, f)), or use map",
      );
    }
    return FloatArray.#over(convert(source).bytes);
  }

  static fromBytes(memory: ArrayBufferLike | ArrayBufferView, order: "le" | "be" = "le"): FloatArray {
    const operation = "FloatArray.fromBytes";
    const bytes = bytesArgument(operation, memory, BYTES, `the size of one ${NAME}`);
    checkChoice(operation, "the order", order, ["le", "be"]);
    return FloatArray.#over(order === "le" ? bytes : reversedElements(bytes));
  }

  static fromX87Bytes(memory: ArrayBufferLike | ArrayBufferView, stride = 16): FloatArray {
    return FloatArray.#over(convertX87(memory, stride).bytes);
  }

  get length(): number {
    return (this.bytes.length || present("length", "the array", this.bytes).length) / BYTES;
  }

  get(index: number): Float {
    const offset = offsetOf("get", this.bytes, index);
    return read(FloatArray.#viewOf(this), offset, true);
  }

  set(index: number, x: Float): void {
    const offset = offsetOf("set", this.bytes, index);
    write(FloatArray.#viewOf(this), offset, floatArgument("set", "a Float", x), true);
  }

  fill(x: Float, start?: number, end?: number): this {
    repeat(range("fill", this.bytes, start, end), repeating(floatArgument("fill", "a Float", x)).bytes);
    return this;
  }

  copyFrom(source: Iterable<Convertible>, offset = 0): this {
    if (!Number.isInteger(offset) || offset < 0) throw badInteger("copyFrom", "the offset", offset, " of 0 or more");
    convertInto(this.bytes, offset, source);
    return this;
  }

  subarray(start?: number, end?: number): FloatArray {
    return FloatArray.#over(range("subarray", this.bytes, start, end));
  }

  slice(start?: number, end?: number): FloatArray {
    return FloatArray.#over(range("slice", this.bytes, start, end).slice());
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

  toString(): string {
    return this.toJSON().join();
  }

  [INSPECT](_depth: number, options?: InspectOptions): string {
    return inspect(this, options);
  }

  [Symbol.iterator](): Iterator<Float> {
    return new Elements(this.bytes);
  }
};

/**
 * Makes packed arrays: of zeros, from values, or over bytes.
 * @example FloatArray.from(["0.5", 2]).toFloat64Array(); // Float64Array [0.5, 2]
 */
export const FloatArray: FloatArrayConstructor<Float> = /* @__PURE__ */ refusingIndexes(Packed);

/**
 * `FloatArray.fromX87Bytes`: a new array from the 80-bit `long double`s of C and NumPy on x86, each rounded once.
 * @example fromX87Bytes(readFileSync("longdouble.bin"));
 */
export function fromX87Bytes(bytes: ArrayBufferLike | ArrayBufferView, stride?: number): FloatArray {
  return FloatArray.fromX87Bytes(bytes, stride);
}
