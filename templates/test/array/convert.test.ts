import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { LAYOUTS } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";
import { f, layout, oracle } from "../subject.js";
import {
  BYTES,
  CHUNK,
  differences,
  FloatArray,
  FOREIGN_NANS,
  manyPatterns,
  pack,
  patternsOf,
  relocated,
  SPECIALS,
} from "./packing.js";

const scalarPatterns = (values) => Array.from(values, (value) => f.toBits(f.from(value)));

describe.each([
  { type: "Float32Array", Floats: Float32Array, Patterns: Uint32Array, other: LAYOUTS.f32, toPattern: Number },
  { type: "Float64Array", Floats: Float64Array, Patterns: BigUint64Array, other: LAYOUTS.f64, toPattern: BigInt },
])("$type", ({ type, Floats, Patterns, other, toPattern }) => {
  const floatsOf = (patterns) => new Floats(Patterns.from(patterns, toPattern).buffer);
  const patternsIn = (floats) => Array.from(new Patterns(floats.buffer), BigInt);
  const toFloats = (array, out) => array[`to${type}`](out);

  test("from rounds as MPFR does", () => {
    const inputs = new Inputs(other, type);
    const patterns = [
      ...specialValues(other),
      ...[other.infinity + 1n, other.nan | other.signBit, 2n * other.signBit - 1n],
      ...times(1000, () => inputs.any()),
      ...times(1000, () => inputs.near(0, Math.min(layout.bias + layout.precision, other.bias))),
    ];
    const expected = patterns.map((pattern) => oracle.parse(other.toHexFloat(pattern)));
    expect(differences(patternsOf(FloatArray.from(floatsOf(patterns))), expected)).toEqual([]);
  });

  test.runIf(layout.precision < other.precision - 1)("from rounds once at each tie, and one step to each side", () => {
    const below = manyPatterns().filter((pattern) => layout.isFinite(pattern));
    const ties = Floats.from(below, (pattern) => {
      const { negative, significand, exponent } = layout.unpack(pattern);
      return (negative ? -1 : 1) * (Number(significand) + 0.5) * 2 ** exponent;
    });
    for (const step of [-1n, 0n, 1n]) {
      const floats = floatsOf(patternsIn(ties).map((tie) => tie + step));
      const expected = pack(below.map((pattern) => pattern + (step === 0n ? pattern & 1n : BigInt(step > 0n))));
      expect(differences(FloatArray.from(floats).bytes, expected.bytes)).toEqual([]);
    }
  });

  test("to rounds as MPFR does, also beside ties", () => {
    const inputs = new Inputs(layout, type);
    const dropped = BigInt(Math.max(layout.precision - other.precision, 1));
    const besideTie = () => inputs.beside(((inputs.near(0, 3) >> (dropped - 1n)) | 1n) << (dropped - 1n), 1);
    const patterns = [
      ...SPECIALS,
      ...times(500, besideTie),
      ...[0, other.bias, -other.bias].flatMap((at) => times(300, () => inputs.near(at, other.precision + 2))),
    ];
    const otherOracle = new Oracle(other);
    const expected = patterns.map((pattern) => otherOracle.parse(layout.toHexFloat(pattern)));
    expect(differences(patternsIn(toFloats(pack(patterns))), expected)).toEqual([]);
  });

  test.runIf(layout.bits <= 16)("to gives the value of every pattern", () => {
    const patterns = manyPatterns();
    expect(differences(toFloats(pack(patterns)), patterns.map(f.fromBits))).toEqual([]);
  });

  const small = Floats.from(times(2 * CHUNK + 5, (index) => (index % 13) - 6));
  const packed = pack(scalarPatterns(small));

  test("at lengths around the vector and the chunk, and at odd offsets of shared memory", () => {
    const chunk = Math.floor((CHUNK * BYTES) / Math.max(BYTES, Floats.BYTES_PER_ELEMENT));
    const shared = relocated(packed, 1, SharedArrayBuffer);
    for (const count of [0, 1, 2, 3, 4, 5, chunk - 1, chunk, chunk + 1, 2 * chunk]) {
      const floats = small.subarray(1, 1 + count);
      expect(differences(FloatArray.from(floats).bytes, packed.subarray(1, 1 + count).bytes)).toEqual([]);
      const room = new Floats(new SharedArrayBuffer((count + 2) * Floats.BYTES_PER_ELEMENT));
      toFloats(shared.subarray(1, 1 + count), room.subarray(1, -1));
      expect(differences(room, [0, ...floats, 0])).toEqual([]);
    }
  });

  test.each([0, 8])("to an out that starts %i bytes into the array's own memory", (offset) => {
    const memory = new Uint8Array(offset + small.length * Math.max(BYTES, 8));
    memory.set(packed.bytes);
    const out = new Floats(memory.buffer, offset, small.length);
    expect(toFloats(FloatArray.fromBytes(memory.subarray(0, packed.bytes.length)), out)).toBe(out);
    expect(differences(out, small)).toEqual([]);
  });

  test("to refuses a wrong out", () => {
    const array = FloatArray.from([1, 2]);
    expect(() => toFloats(array, new Floats(3))).toThrow(
      new RangeError(`to${type}: out must have the array's length, 2, not 3`),
    );
    for (const out of [null, [0, 0], new Int32Array(2)]) expect(() => toFloats(array, out)).toThrow(TypeError);
  });
});

describe("from", () => {
  test.each(
    [
      Int8Array.of(-128, 127),
      Uint8ClampedArray.of(255),
      Buffer.of(1, 2),
      Int32Array.of(-(2 ** 31), 2 ** 24 + 1),
      Uint32Array.of(2 ** 32 - 1),
      // Each of the first two lies just above a tie, of singles and of doubles.
      BigInt64Array.of(2n ** 60n + 2n ** 36n + 1n, 2n ** 60n + 2n ** 7n + 1n, -(2n ** 63n)),
      BigUint64Array.of(2n ** 64n - 1n),
      new Int16Array(0),
      new Set([0.1, "0.1", 3n, f.MAX, { significand: 3n, exponent: -1, base: 2 }]),
    ].map((source) => [source]),
  )("converts each element of %o as the scalar from does", (source) => {
    expect(patternsOf(FloatArray.from(source))).toEqual(scalarPatterns(source));
    expect(patternsOf(FloatArray.from([...source]))).toEqual(scalarPatterns(source));
  });

  test.each([0, 4096, 9000])("takes %i values from an iterator", (count) => {
    const values = times(count, (index) => (index === 5000 ? "0.1" : index / 1000));
    expect(differences(patternsOf(FloatArray.from(values.values())), scalarPatterns(values))).toEqual([]);
  });

  test("copies an array of its own precision, with the one NaN", () => {
    const expected = SPECIALS.map((pattern) => (FOREIGN_NANS.includes(pattern) ? layout.nan : pattern));
    expect(patternsOf(FloatArray.from(pack(SPECIALS)))).toEqual(expected);
  });

  test("refuses what holds no values", () => {
    for (const source of [undefined, null, 3, "123", {}, new ArrayBuffer(8), new DataView(new ArrayBuffer(8))]) {
      expect(() => FloatArray.from(source)).toThrow(/^FloatArray.from: expected a typed array, an iterable/);
    }
    for (const source of [[1, null], new Array(2), [[1]]]) expect(() => FloatArray.from(source)).toThrow(TypeError);
    expect(() => FloatArray.from(["1,5"])).toThrow(f.FloatError);
  });
});
