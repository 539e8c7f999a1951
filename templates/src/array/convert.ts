// Into and out of this format, with one rounding.
import type { FloatLike } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import type { EncodedFormat } from "@binade/exact/internal";
import { fromNumber, pack } from "../shared/backend/index.js";
import { from } from "../main/conversion/index.js";
import { BITS } from "../shared/format.js";
import { BYTES, FORMAT } from "../shared/parameters.js";
import { NATIVE_IS_LITTLE, viewClass } from "../shared/views.js";
import { checkLength, formatOf, TAG, type Tagged } from "./arguments.js";
import { allocate, bytesOf, type Column, lengthOf, protect, type Reader, reader, viewOf, writeEach } from "./column.js";
import { doubleReader, exactReader } from "./decode.js";
import { tryTransform } from "./transform.js";

/** How many doubles wait for the kernel at a time. */
const BATCH = 4096;

type Floats = Float32Array | Float64Array;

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

function fromFloatArray({ binadeArray, bytes }: Tagged, format: EncodedFormat): Column {
  const input = { bytes, size: format.bits / 8 };
  const output = allocate(lengthOf(input));
  const view = viewOf(bytes);

  if (binadeArray === TAG) {
    if (!tryTransform("copy", [input], output)) writeEach(output, reader(input));
  } else if (format.bits > 64 && BITS > 64) {
    const element = exactReader(view, format);
    writeEach(output, (index) => pack(element(index)));
  } else {
    fillFromDoubles(output, doubleReader(view, format, BITS < 64));
  }
  return output;
}

/** An array or a typed array. */
function fromIndexed(source: ArrayLike<FloatLike>): Column {
  const output = allocate(source.length);
  const kind = viewClass(source);
  if (kind === "Float32Array" || kind === "Float64Array") {
    fillFromFloats(output, source as Floats);
  } else if (Array.isArray(source) ? isAllNumbers(source) : typeof source[0] === "number") {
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

function fromIterable(source: Iterable<FloatLike>): Column {
  const parts: Uint8Array[] = [];
  const batch: FloatLike[] = [];
  for (const value of source) {
    // An object is converted at once, since the iterator may reuse it.
    batch.push(typeof value === "object" ? from(value) : value);
    if (batch.length === BATCH) parts.push(fromIndexed(batch.splice(0)).bytes);
  }
  const output = allocate(parts.length * BATCH + batch.length);
  [...parts, fromIndexed(batch).bytes].forEach((part, index) => output.bytes.set(part, index * BATCH * BYTES));
  return output;
}

/** The elements of a new array, for `FloatArray.from`. */
export function convert(source: Iterable<FloatLike>): Column {
  const format = formatOf(source);
  if (format !== undefined) return fromFloatArray(source as unknown as Tagged, format);
  if (typeof source !== "object" || typeof source?.[Symbol.iterator] !== "function") {
    throw wrongType("FloatArray.from", "a typed array, an iterable or a FloatArray", source);
  }
  const isIndexed = Array.isArray(source) || ArrayBuffer.isView(source);
  return isIndexed ? fromIndexed(source as unknown as ArrayLike<FloatLike>) : fromIterable(source);
}

/** Fills `out`, which must have elements of `bits` bits, with the nearest to each element of `column`. */
export function toFloats<Out extends Floats>(column: Column, bits: 32 | 64, out: Out): Out {
  const operation = `toFloat${bits}Array`;
  if (viewClass(out) !== `Float${bits}Array`) throw wrongType(operation, `a Float${bits}Array for out`, out);
  checkLength(operation, "out", out.length, lengthOf(column));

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
