// Into and out of this format, with one rounding.
import { wrongType } from "@binade/constraints/internal";
import type { EncodedFormat } from "@binade/exact/internal";
import { bytesOf, type Column, lengthOf, mayOverlap, NATIVE_IS_LITTLE, present, viewClass } from "@binade/memory";
import { from } from "../main/conversion/index.js";
import { readElement } from "../main/conversion/words.js";
import { fromNumber, pack } from "../shared/backend/index.js";
import { roundLong } from "../shared/digits.js";
import type { Convertible } from "../shared/float.js";
import { BITS } from "../shared/format.js";
import { BYTES, FORMAT } from "../shared/parameters.js";
import { checkLength, formatOf, TAG, type Tagged } from "./arguments.js";
import { allocate, protect, reader, type Reader, viewOf, writeEach } from "./column.js";
import { doubleReader, exactReader } from "./decode.js";
import { tryTransform } from "./transform.js";

/** How many values wait for the kernel at a time. */
export const BATCH = 4096;

type Floats = Float32Array | Float64Array;

function isFloats(value: unknown): value is Floats {
  const kind = viewClass(value);
  return kind === "Float32Array" || kind === "Float64Array";
}

function columnOf(floats: Floats): Column {
  return { bytes: bytesOf(floats), size: floats.BYTES_PER_ELEMENT };
}

function fillFromFloats(output: Column, floats: Floats): void {
  const name = floats.BYTES_PER_ELEMENT === 4 ? "fromFloat32" : "fromFloat64";
  if (NATIVE_IS_LITTLE && tryTransform(name, [columnOf(floats)], output)) return;
  writeEach(output, (index) => fromNumber(floats[index]));
}

function fillFromDoubles(output: Column, double: Reader<number>): void {
  const length = lengthOf(output);
  const batch = new Float64Array(Math.min(BATCH, length));
  for (let first = 0; first < length; first += BATCH) {
    const count = Math.min(BATCH, length - first);
    for (let index = 0; index < count; index++) batch[index] = double(first + index);
    const bytes = output.bytes.subarray(first * BYTES, (first + count) * BYTES);
    fillFromFloats({ bytes, size: BYTES }, batch.subarray(0, count));
  }
}

/** Fills `output` from an array of any precision that is as long, and lies elsewhere. */
export function fillFromArray(output: Column, source: Tagged): void {
  const { binadeArray, bytes } = source;
  const format = formatOf(source) as EncodedFormat;
  const input = { bytes, size: format.bits / 8 };
  const view = viewOf(bytes);

  if (binadeArray === TAG) {
    if (!tryTransform("copy", [input], output)) writeEach(output, reader(input));
  } else if (format.bits > 64 && BITS > 64) {
    const readExactly = exactReader(view, format);
    writeEach(output, (index) => {
      const long = readElement(view, index, format);
      return long === undefined ? pack(readExactly(index)) : roundLong(long, "nearestEven");
    });
  } else {
    fillFromDoubles(output, doubleReader(view, format, BITS < 64));
  }
}

/** An array, or a typed array of any other kind than singles and doubles. */
function fromIndexed(source: ArrayLike<Convertible>): Column {
  const output = allocate(source.length);
  if (Array.isArray(source) ? isAllNumbers(source) : typeof source[0] === "number") {
    fillFromDoubles(output, (index) => source[index] as number);
  } else {
    writeEach(output, (index) => from(source[index]));
  }
  return output;
}

/** Unlike `every`, `findIndex` visits holes. */
function isAllNumbers(values: readonly unknown[]): boolean {
  return values.findIndex((value) => typeof value !== "number") === -1;
}

function fromIterable(source: Iterable<Convertible>): Column {
  const parts: Uint8Array[] = [];
  const batch: Convertible[] = [];
  for (const value of source) {
    // An object is converted at once, since the iterator may reuse it.
    batch.push(typeof value === "object" ? from(value) : value);
    if (batch.length === BATCH) parts.push(fromIndexed(batch.splice(0)).bytes);
  }
  const output = allocate(parts.length * BATCH + batch.length);
  [...parts, fromIndexed(batch).bytes].forEach((part, index) => output.bytes.set(part, index * BATCH * BYTES));
  return output;
}

/** Values whose conversion cannot fail, so that it may write straight to where they are wanted. */
interface Source {
  readonly length: number;
  /** Where they lie. */
  readonly memory: ArrayBufferView;
  fill(output: Column): void;
}

/** A `FloatArray`, singles or doubles as they are, and the values of any other iterable, converted. */
function sourceOf(operation: string, values: Iterable<Convertible>): Source | Column {
  const format = formatOf(values);
  if (format !== undefined) {
    const array = values as unknown as Tagged;
    const memory = present(operation, "the source", array.bytes);
    return { length: memory.length / (format.bits / 8), memory, fill: (output) => fillFromArray(output, array) };
  }
  if (typeof values !== "object" || typeof values?.[Symbol.iterator] !== "function") {
    throw wrongType(operation, "a typed array, an iterable or a FloatArray", values);
  }
  if (ArrayBuffer.isView(values)) present(operation, "the source", values);
  if (isFloats(values))
    return { length: values.length, memory: values, fill: (output) => fillFromFloats(output, values) };
  const isIndexed = Array.isArray(values) || ArrayBuffer.isView(values);
  return isIndexed ? fromIndexed(values as unknown as ArrayLike<Convertible>) : fromIterable(values);
}

function toColumn(source: Source | Column): Column {
  if ("bytes" in source) return source;
  const output = allocate(source.length);
  source.fill(output);
  return output;
}

/** The elements of a new array, for `FloatArray.from`. */
export function convert(values: Iterable<Convertible>): Column {
  return toColumn(sourceOf("FloatArray.from", values));
}

/** Writes all of `values` into `target` from element `offset` on, or else throws and writes nothing. */
export function convertInto(target: Uint8Array, offset: number, values: Iterable<Convertible>): void {
  const operation = "copyFrom";
  const source = sourceOf(operation, values);
  const count = "bytes" in source ? lengthOf(source) : source.length;
  const length = present(operation, "the array", target).length / BYTES;
  if (offset + count > length) {
    throw new RangeError(`${operation}: ${count} values from offset ${offset} do not fit in a length of ${length}`);
  }
  const bytes = target.subarray(offset * BYTES, (offset + count) * BYTES);
  if ("bytes" in source || mayOverlap(source.memory, bytes)) bytes.set(toColumn(source).bytes);
  else source.fill({ bytes, size: BYTES });
}

/** Fills `out`, which must have elements of `bits` bits, with the nearest to each element of `column`. */
export function toFloats<Out extends Floats>(column: Column, bits: 32 | 64, out: Out): Out {
  const operation = `toFloat${bits}Array`;
  if (viewClass(out) !== `Float${bits}Array`) throw wrongType(operation, `a Float${bits}Array for out`, out);
  present(operation, "the array", column.bytes);
  checkLength(operation, "out", present(operation, "out", out).length, lengthOf(column));

  const output = columnOf(out);
  const input = protect(column, output);
  if (NATIVE_IS_LITTLE && tryTransform(`toFloat${bits}`, [input], output)) return out;

  const element = doubleReader(viewOf(input.bytes), FORMAT, bits === 32);
  for (let index = 0; index < out.length; index++) {
    const x = element(index);
    out[index] = x === x ? x : NaN;
  }
  return out;
}
