// Checks of what the caller passes. They all run before anything is written.
import { describe, wrongType } from "@binade/constraints/internal";
import { type EncodedFormat, formatOfTag, layoutTag } from "@binade/exact/internal";
import { bytesOf, type Column, memoryGone, present, viewClass } from "@binade/memory";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { MANTISSA_DIGITS, NAME } from "../shared/format.js";
import { ZERO } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";

const { fromNumber, isFloat, write } = backend;
const { BYTES, EXPONENT_BITS } = parameters;
const IS_NUMBER = typeof ZERO === "number";

/** What marks an array as one of this format. */
export const TAG: number = /* @__PURE__ */ layoutTag(EXPONENT_BITS, MANTISSA_DIGITS);

/** The fields by which precisions know each other's arrays. They are all that a structured clone keeps. */
export interface Tagged {
  readonly binadeArray: number;
  readonly bytes: Uint8Array;
}

/** The format of the FloatArray of any precision, or `undefined` for any other value. */
export function formatOf(value: unknown): EncodedFormat | undefined {
  const candidate = value as Partial<Tagged> | undefined;
  const format = formatOfTag(candidate?.binadeArray);
  if (format === undefined || viewClass(candidate?.bytes) !== "Uint8Array") return undefined;
  return (value as Tagged).bytes.length % (format.bits / 8) === 0 ? format : undefined;
}

/** Whether `formatOf` would give this format, which is quicker to tell. */
function isOwnArray(value: unknown): value is Tagged {
  const candidate = value as Tagged | undefined;
  if (candidate?.binadeArray !== TAG) return false;
  return viewClass(candidate.bytes) === "Uint8Array" && candidate.bytes.length % BYTES === 0;
}

/** A buffer as a view. Unlike `instanceof`, the test holds for the buffers of other realms. */
function viewOfBuffer(operation: string, value: unknown): Uint8Array {
  const buffer = value as ArrayBufferLike | undefined;
  const kind = buffer?.[Symbol.toStringTag];
  if (kind !== "ArrayBuffer" && kind !== "SharedArrayBuffer") {
    throw wrongType(operation, "an ArrayBuffer, a typed array or a DataView", value);
  }
  try {
    return new Uint8Array(buffer as ArrayBufferLike);
  } catch {
    throw memoryGone(operation, "the bytes");
  }
}

/** The memory of a buffer or of any view. It must hold whole elements of `size` bytes, which messages call `unit`. */
export function bytesArgument(operation: string, value: unknown, size: number, unit: string): Uint8Array {
  const view = ArrayBuffer.isView(value) ? present(operation, "the bytes", value) : viewOfBuffer(operation, value);
  if (view.byteLength % size === 0) return bytesOf(view);
  throw new RangeError(`${operation}: ${view.byteLength} bytes are no multiple of ${size}, ${unit}`);
}

/** Throws unless the argument `name` has as many elements as the array that the operation works on. */
export function checkLength(operation: string, name: string, length: number, expected: number): void {
  if (length === expected) return;
  throw new RangeError(`${operation}: ${name} must have the array's length, ${expected}, not ${length}`);
}

function columnOf(operation: string, name: string, { bytes }: Tagged, like: Column | undefined): Column {
  if (bytes.length === 0) present(operation, name, bytes);
  if (like !== undefined) checkLength(operation, name, bytes.length / BYTES, like.bytes.length / BYTES);
  return { bytes, size: BYTES };
}

/** The elements of the argument `name`. It must be an array of this format, and have the length of `like`, if given. */
export function arrayArgument(operation: string, name: string, value: unknown, like?: Column): Column {
  if (!isOwnArray(value)) {
    if (formatOf(value) === undefined) throw wrongType(operation, `a FloatArray for ${name}`, value);
    throw new TypeError(`${operation}: ${name} is not an array of ${NAME}; convert it with FloatArray.from`);
  }
  return columnOf(operation, name, value, like);
}

/** `value`, which must be a Float. Where those are numbers, any other number is rounded, as a typed array does. */
export function floatArgument(operation: string, expected: string, value: unknown): Float {
  if (IS_NUMBER && typeof value === "number") return fromNumber(value);
  if (!isFloat(value)) throw wrongType(operation, `${expected} of ${NAME}`, value);
  return value;
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(BYTES));

/** `x` as a column that stands for every element. */
export function repeating(x: Float): Column {
  // A view of so short an array would make the engine move it out of the heap, which takes far longer than this copy.
  write(scratch, 0, x, true);
  const bytes = new Uint8Array(BYTES);
  for (let at = 0; at < BYTES; at++) bytes[at] = scratch.getUint8(at);
  return { bytes, size: BYTES, repeats: true };
}

/** The argument `name`, which is an array with the length of `like`, if given, or one Float for all elements. */
export function operandArgument(operation: string, name: string, value: unknown, like?: Column): Column {
  if (isOwnArray(value)) return columnOf(operation, name, value, like);
  if (formatOf(value) !== undefined) return arrayArgument(operation, name, value, like);
  return repeating(floatArgument(operation, `${name} as a FloatArray or a Float`, value));
}

/** The error for an index, bound or length that is no number, or else breaks `rule`. */
export function badInteger(operation: string, name: string, value: unknown, rule: string): Error {
  if (typeof value !== "number") return wrongType(operation, `a number for ${name}`, value);
  return new RangeError(`${operation}: ${name} must be an integer${rule}, not ${describe(value)}`);
}
