import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import * as arrays from "../../dist/array/index.js";
import { f, layout } from "../subject.js";

export { arrays };
export const { FloatArray } = arrays;
export const BYTES = layout.bits / 8;

/** How many elements a kernel takes at a time. */
export const CHUNK = Math.floor(16384 / BYTES);

/** NaNs that other software may write: negative, signalling, with the last bit alone, with all bits. */
export const FOREIGN_NANS = [layout.nan | layout.signBit, layout.infinity + 1n, 2n * layout.signBit - 1n];

export const SPECIALS = [...specialValues(layout), ...FOREIGN_NANS];

/** An array with exactly these bit patterns. */
export function pack(patterns) {
  return FloatArray.fromBytes(Buffer.from(patterns.map((pattern) => layout.show(pattern)).join(""), "hex"), "be");
}

/** The bit patterns that an array holds. */
export function patternsOf({ bytes }) {
  const hex = Buffer.from(bytes).reverse().toString("hex");
  return times(bytes.length / BYTES, (index) => BigInt(`0x${hex.substr(2 * BYTES * index, 2 * BYTES)}`)).reverse();
}

/** The elements of an array, as numbers. */
export const numbersOf = (array) => [...array].map(f.toNumber);

/** Seeded finite patterns from the whole range. */
export function anyPatterns(count, seed) {
  const inputs = new Inputs(layout, seed);
  return times(count, () => inputs.any());
}

/** Every pattern of a format of up to 16 bits, and a sample of a longer one. */
export function manyPatterns() {
  return layout.bits <= 16 ? times(2 ** layout.bits, BigInt) : [...SPECIALS, ...anyPatterns(2000, "many")];
}

/** The first few places where two lists differ. A test expects none. */
export function differences(actual, expected) {
  if (actual.length !== expected.length) return [`length ${actual.length}, not ${expected.length}`];
  const show = (value) => (typeof value === "bigint" ? layout.show(value) : value);
  const places = [...expected.keys()].filter((index) => !Object.is(actual[index], expected[index]));
  return places.slice(0, 5).map((index) => `at ${index}: got ${show(actual[index])}, not ${show(expected[index])}`);
}

/** A copy of `array` that starts `offset` bytes into a buffer of this class. */
export function relocated(array, offset, Memory = ArrayBuffer) {
  const bytes = new Uint8Array(new Memory(offset + array.bytes.length + 3), offset, array.bytes.length);
  bytes.set(array.bytes);
  return FloatArray.fromBytes(bytes);
}
