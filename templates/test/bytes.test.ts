import { Buffer } from "node:buffer";
import { endianness } from "node:os";
import { mismatches, times } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { makeCases } from "./cases.js";
import { f, layout } from "./subject.js";

const BYTES = layout.bits / 8;
const otherNaNs = [layout.infinity + 1n, layout.signBit + layout.nan, 2n * layout.signBit - 1n];
const patterns =
  layout.bits <= 16
    ? times(2 ** layout.bits, (pattern) => [BigInt(pattern)])
    : [...makeCases("bytes", 1000).singles, ...otherNaNs.map((pattern) => [pattern])];

const canonical = (pattern) => (layout.isNaN(pattern) ? layout.nan : pattern);
const bigEndian = (pattern) => Buffer.from(layout.show(pattern), "hex");
const littleEndian = (pattern) => bigEndian(pattern).reverse();
const nativeEndian = endianness() === "LE" ? littleEndian : bigEndian;
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const outOfRange = expect.objectContaining({ name: "FloatError", kind: "OutOfRange" });

test("every value survives bits, and every NaN becomes the one NaN", () => {
  expect(mismatches(layout, patterns, (pattern) => f.toBits(f.fromBits(pattern)), canonical)).toEqual([]);
});

test.each([
  ["Be", bigEndian],
  ["Le", littleEndian],
  ["Ne", nativeEndian],
])("every value survives %s bytes", (order, bytesOf) => {
  const read = (pattern) => f.toBits(f[`from${order}Bytes`](bytesOf(pattern)));
  const written = (pattern) => hex(f[`to${order}Bytes`](f.fromBits(pattern)));
  expect(mismatches(layout, patterns, read, canonical)).toEqual([]);
  expect(mismatches(layout, patterns, written, (pattern) => hex(bytesOf(canonical(pattern))))).toEqual([]);
});

test("a NaN that arithmetic makes is the one NaN", () => {
  for (const nan of [f.div(f.ZERO, f.ZERO), f.sub(f.INFINITY, f.INFINITY), f.sqrt(f.NEG_ONE), f.neg(f.NAN)]) {
    expect(hex(f.toBeBytes(nan))).toBe(layout.show(layout.nan));
  }
});

test("fromBits takes integers that fit, and nothing else", () => {
  expect(f.toBits(f.fromBits(3))).toBe(3n);
  for (const bad of [-1, -1n, 0.5, NaN, Infinity, 2 ** layout.bits, 1n << BigInt(layout.bits)]) {
    expect(() => f.fromBits(bad)).toThrow(outOfRange);
  }
  expect(() => f.fromBits("1")).toThrow(TypeError);
});

test("bytes must be a Uint8Array of the right length", () => {
  expect(() => f.fromLeBytes(new Uint8Array(BYTES + 1))).toThrow(outOfRange);
  expect(() => f.fromBeBytes(new Uint8Array(BYTES - 1))).toThrow(`got ${BYTES - 1} bytes, but ${f.NAME} has ${BYTES}`);
  expect(() => f.fromLeBytes(Array(BYTES).fill(0))).toThrow(TypeError);
  expect(() => f.fromLeBytes(new Uint16Array(BYTES))).toThrow(TypeError);
});

test("readFloat and writeFloat act as a DataView's methods do", () => {
  const bytes = new Uint8Array(BYTES + 3);
  const view = new DataView(bytes.buffer, 1);
  const pi = f.toBits(f.PI);

  for (const offset of [3, -1, -4, Infinity]) {
    expect(() => f.writeFloat(view, offset, f.PI)).toThrow(RangeError);
    expect(() => f.readFloat(view, offset)).toThrow(RangeError);
  }
  expect(bytes.some(Boolean)).toBe(false);

  f.writeFloat(view, 2, f.PI);
  expect(hex(bytes.subarray(3))).toBe(hex(bigEndian(pi)));
  expect(f.toBits(f.readFloat(view, 2))).toBe(pi);
  f.writeFloat(view, 2, f.PI, true);
  expect(hex(bytes.subarray(3))).toBe(hex(littleEndian(pi)));
  expect(f.toBits(f.readFloat(view, 2, true))).toBe(pi);
  expect(() => f.readFloat(bytes, 0)).toThrow(TypeError);
});
