import { expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { arrays, BYTES, FloatArray, FOREIGN_NANS, numbersOf, pack, patternsOf } from "./packing.js";

test("a new array holds zeros", () => {
  const a = new FloatArray(3);
  expect([a.length, a.bytes.length, numbersOf(a)]).toEqual([3, 3 * BYTES, [0, 0, 0]]);
  for (const length of [-1, 1.5, NaN, Infinity, 2 ** 50]) expect(() => new FloatArray(length)).toThrow(RangeError);
  for (const length of [undefined, "3", 3n, [1]]) expect(() => new FloatArray(length)).toThrow(TypeError);
});

test("set stores little-endian bytes", () => {
  const a = new FloatArray(2);
  a.set(1, f.MIN_POSITIVE_SUBNORMAL);
  expect([a.bytes.indexOf(1), a.bytes.lastIndexOf(1)]).toEqual([BYTES, BYTES]);
  a.set(0, f.NEG_ONE);
  expect(patternsOf(a)).toEqual([layout.one | layout.signBit, 1n]);
});

test("any NaN reads as the one NaN", () => {
  expect([...pack(FOREIGN_NANS)].map(f.toBits)).toEqual(FOREIGN_NANS.map(() => layout.nan));
});

test("a bad index or value is refused with nothing written", () => {
  const whole = new FloatArray(4);
  const a = whole.subarray(1, 3);
  for (const index of [-1, 2, 0.5, NaN, Infinity, 2 ** 32]) {
    expect(() => a.get(index)).toThrow(RangeError);
    expect(() => a.set(index, f.ONE)).toThrow(RangeError);
  }
  expect(() => a.get(2)).toThrow("get: the index must be an integer of 0 or more and below the length, 2, not 2");
  for (const index of ["0", 0n, undefined]) expect(() => a.get(index)).toThrow(TypeError);
  for (const value of ["1", 1n, undefined, {}, a]) expect(() => a.set(0, value)).toThrow(TypeError);
  expect(numbersOf(whole)).toEqual([0, 0, 0, 0]);
});

test("subarray and slice take bounds as typed arrays do", () => {
  const doubles = Float64Array.of(1, 2, 3, 4, 5);
  const a = FloatArray.from(doubles);
  for (const bounds of [[], [2], [1, 3], [-2], [1, -1], [3, 1], [-9, 9], [undefined, 2], [0, Infinity]]) {
    expect(numbersOf(a.subarray(...bounds))).toEqual([...doubles.subarray(...bounds)]);
    expect(numbersOf(a.slice(...bounds))).toEqual([...doubles.slice(...bounds)]);
  }
  expect(() => a.slice(0.5)).toThrow(new RangeError("slice: start must be an integer, not 0.5"));
  expect(() => a.subarray(0, NaN)).toThrow(RangeError);
  expect(() => a.subarray("1")).toThrow(TypeError);
});

test("subarray and fromBytes share memory, and slice does not, even of a Buffer", () => {
  const buffer = Buffer.alloc(1 + 2 * BYTES);
  const a = FloatArray.fromBytes(buffer.subarray(1));
  a.subarray(1).set(0, f.NEG_ZERO);
  a.slice().set(0, f.ONE);
  expect([...buffer]).toEqual([...new Uint8Array(2 * BYTES), 0x80]);
});

test("fromBytes copies big-endian bytes", () => {
  const bytes = Uint8Array.of(...f.toBeBytes(f.TWO), ...f.toBeBytes(f.NEG_ONE));
  const a = FloatArray.fromBytes(bytes, "be");
  bytes.fill(0);
  expect(numbersOf(a)).toEqual([2, -1]);
});

test("fromBytes refuses bad arguments", () => {
  if (BYTES > 1) {
    const message = `FloatArray.fromBytes: ${BYTES + 1} bytes are no multiple of ${BYTES}, the size of one ${f.NAME}`;
    expect(() => FloatArray.fromBytes(new Uint8Array(BYTES + 1))).toThrow(new RangeError(message));
  }
  expect(() => FloatArray.fromBytes(new Uint8Array(BYTES), "big")).toThrow(/the order must be one of "le", "be"/);
  for (const bytes of [[0, 0], "00", 8, null]) expect(() => FloatArray.fromBytes(bytes)).toThrow(TypeError);
});

test("a structured clone works in the operations", () => {
  const clone = structuredClone(FloatArray.from([1, 2]));
  expect(numbersOf(arrays.add(clone, clone))).toEqual([2, 4]);
  expect(numbersOf(FloatArray.from(clone))).toEqual([1, 2]);
  expect(numbersOf(FloatArray.fromBytes(clone.bytes))).toEqual([1, 2]);
});

test("fromBytes shares the memory of a buffer or of any view", () => {
  const { buffer } = FloatArray.from([1, 2, 3, 4]).bytes;
  const shared = new SharedArrayBuffer(4 * BYTES);
  new Uint8Array(shared).set(new Uint8Array(buffer));
  for (const whole of [buffer, shared]) expect(numbersOf(FloatArray.fromBytes(whole))).toEqual([1, 2, 3, 4]);
  const halves = [new Uint16Array(buffer, 2 * BYTES), new DataView(buffer, 2 * BYTES)];
  const parts = halves.map((view) => FloatArray.fromBytes(view));
  FloatArray.fromBytes(buffer).set(3, f.ONE);
  expect(parts.flatMap(numbersOf)).toEqual([3, 1, 3, 1]);
});

test("from refuses a function, but serves Array.map", () => {
  expect(() => FloatArray.from([1], f.neg)).toThrow(/^FloatArray.from takes no function/);
  expect([[1], [2, 3]].map(FloatArray.from).flatMap(numbersOf)).toEqual([1, 2, 3]);
});

test("fill takes bounds as typed arrays do", () => {
  for (const bounds of [[], [2], [1, -1], [3, 1], [-9, 9]]) {
    const a = new FloatArray(7);
    expect(a.fill(f.TWO, ...bounds)).toBe(a);
    expect(numbersOf(a)).toEqual([...new Float64Array(7).fill(2, ...bounds)]);
  }
  expect(() => new FloatArray(0).fill("1")).toThrow(TypeError);
});

test("copyFrom takes what from takes", () => {
  const sources = [["1", 2n], Float32Array.of(1, 2), Int8Array.of(1, 2), new Set([1, 2]), FloatArray.from([1, 2])];
  for (const source of sources) {
    const a = new FloatArray(4);
    expect(a.copyFrom(source, 2)).toBe(a);
    expect(numbersOf(a.copyFrom(source))).toEqual([1, 2, 1, 2]);
  }
});

test("copyFrom reads a source that it overwrites", () => {
  const values = Array.from({ length: 20_000 }, (_, index) => index % 7);
  const a = FloatArray.from([...values, 0]);
  expect(numbersOf(a.copyFrom(a.subarray(0, -1), 1))).toEqual([0, ...values]);

  const singles = new Float32Array(new ArrayBuffer(64 * values.length), 0, values.length);
  singles.set(values);
  const over = FloatArray.fromBytes(singles.buffer).copyFrom(singles, 1);
  expect(numbersOf(over.subarray(1, values.length + 1))).toEqual(values);
});

test("copyFrom writes nothing unless it can write all", () => {
  const a = new FloatArray(3);
  expect(() => a.copyFrom([1, 2], 2)).toThrow(
    new RangeError("copyFrom: 2 values from offset 2 do not fit in a length of 3"),
  );
  for (const offset of [-1, 0.5, NaN, 4]) expect(() => a.copyFrom([], offset)).toThrow(RangeError);
  expect(() => a.copyFrom([1], "1")).toThrow(TypeError);
  expect(() => a.copyFrom(1)).toThrow(/^copyFrom: expected a typed array/);
  expect(() => a.copyFrom([1, "x"])).toThrow(f.FloatError);
  expect(numbersOf(a)).toEqual([0, 0, 0]);
});

test("an iterator is one of the language's own kind, and sees later writes", () => {
  const a = FloatArray.from([1, 2]);
  const iterator = a[Symbol.iterator]();
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator)).toBe(true);
  iterator.next();
  a.set(1, f.ZERO);
  expect([...iterator].map(f.toNumber)).toEqual([0]);
  expect(iterator.next()).toEqual({ value: undefined, done: true });
});
