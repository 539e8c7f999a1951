// Arrays whose memory moves, and arrays that others wrap or print.
import { inspect } from "node:util";
import { reactive, readonly, ref } from "@vue/reactivity";
import { describe, expect, test } from "vitest";
import * as strict from "../../dist/strict/index.js";
import { f } from "../subject.js";
import { arrays, BYTES, FloatArray, numbersOf } from "./packing.js";

test("out may overlap an operand through a shared WebAssembly.Memory that has grown", () => {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
  const over = (first) => FloatArray.fromBytes(new Uint8Array(memory.buffer, first * BYTES, 3 * BYTES));
  const a = over(0);
  memory.grow(1);
  const out = over(1);
  for (const copy of [() => arrays.map(a, (x) => x, out), () => arrays.abs(a, out), () => out.copyFrom(a)]) {
    a.copyFrom([1, 2, 3]);
    expect(numbersOf(copy())).toEqual([1, 2, 3]);
  }
});

describe.each([
  ["transferred", (buffer) => structuredClone(buffer, { transfer: [buffer] })],
  ["shrunk", (buffer) => buffer.resize(1)],
])("once its buffer is %s", (_, remove) => {
  const resizable = (size) => new ArrayBuffer(size, { maxByteLength: size });
  const GONE = expect.objectContaining({ name: "TypeError", message: expect.stringMatching(/detached or out of b/) });

  test("every use of an array throws", () => {
    const buffer = resizable(2 * BYTES);
    const a = FloatArray.fromBytes(buffer).fill(f.ONE);
    a.get(0);
    remove(buffer);
    const empty = new FloatArray(0);
    const uses = [
      ...["sum", "mean", "exactSum", "min", "max", "argMin", "argMax", "sort", "neg"].map(
        (name) => () => arrays[name](a),
      ),
      ...["subarray", "slice", "toFloat32Array", "toFloat64Array", "toJSON", "toString"].map((name) => () => a[name]()),
      ...[() => arrays.dot(empty, a), () => arrays.add(empty, a), () => arrays.add(empty, empty, a)],
      ...[() => arrays.sub(f.ONE, a), () => arrays.map(a, f.neg), () => arrays.firstViolation(a, strict.Finite)],
      ...[() => a.length, () => a.get(0), () => a.set(0, f.ONE), () => a.fill(f.ONE), () => a.copyFrom([])],
      ...[() => [...a], () => FloatArray.from(a), () => empty.copyFrom(a), () => a.toFloat32Array(new Float32Array(0))],
    ];
    for (const use of uses) expect(use, String(use)).toThrow(GONE);
    expect(inspect(a)).toBe(`FloatArray<${f.NAME}> [ <detached or out of bounds> ]`);
  });

  test("no view of it passes for an empty one", () => {
    const buffer = resizable(32);
    const [doubles, integers, view] = [Float64Array, Int8Array, DataView].map((View) => new View(buffer, 0, 4));
    remove(buffer);
    for (const source of [doubles, integers]) expect(() => FloatArray.from(source)).toThrow(GONE);
    for (const source of [doubles, view]) expect(() => FloatArray.fromBytes(source)).toThrow(GONE);
    expect(() => FloatArray.fromX87Bytes(view)).toThrow(GONE);
    expect(() => new FloatArray(0).toFloat64Array(doubles)).toThrow(GONE);
  });

  test("a loop over it stops with the same error", () => {
    for (const loop of [(a, step) => arrays.map(a, step), (a, step) => Array.from(a, step)]) {
      const a = FloatArray.fromBytes(resizable(2 * BYTES));
      expect(() => loop(a, (x) => (remove(a.bytes.buffer), x))).toThrow(GONE);
    }
  });
});

test("fromBytes refuses a detached buffer, and an empty array is no fault", () => {
  const buffer = new ArrayBuffer(BYTES);
  structuredClone(buffer, { transfer: [buffer] });
  expect(() => FloatArray.fromBytes(buffer)).toThrow(/^FloatArray.fromBytes: .* is detached/);
  for (const memory of [new ArrayBuffer(0), new DataView(new ArrayBuffer(4), 4)]) {
    expect(FloatArray.fromBytes(memory).toJSON()).toEqual([]);
  }
});

test.each([
  ["a Proxy", (a) => new Proxy(a, {})],
  ["a Vue ref", (a) => ref(a).value],
  ["two of Vue's proxies", (a) => readonly(reactive(a))],
  ["Object.freeze", Object.freeze],
])("an array works behind %s", (_, wrap) => {
  const a = wrap(FloatArray.from([3, 1, 2]));
  a.set(0, f.TWO);
  expect([f.toNumber(a.get(0)), a.length, f.toNumber(arrays.sum(a))]).toEqual([2, 3, 5]);
  expect([a, a.slice(1), a.subarray(2), FloatArray.from(a)].map(numbersOf)).toEqual([
    [2, 1, 2],
    [1, 2],
    [2],
    [2, 1, 2],
  ]);
  arrays.add(a.fill(f.ONE).copyFrom([4], 1), a, a);
  expect(JSON.stringify(a)).toBe('["2","8","2"]');
});

test("an array prints its values", () => {
  const a = FloatArray.from(["0.1", -0, NaN]);
  const title = `FloatArray<${f.NAME}>`;
  expect([`${a}`, inspect(a), inspect(new FloatArray(0))]).toEqual([
    "0.1,-0,NaN",
    `${title}(3) [ 0.1, -0, NaN ]`,
    `${title}(0) []`,
  ]);
  expect(inspect(a, { maxArrayLength: 1 })).toBe(`${title}(3) [ 0.1, ... 2 more items ]`);
  expect(inspect(new FloatArray(101))).toMatch(/ 0, \.\.\. 1 more item ]$/);
  expect(inspect(new FloatArray(101), { maxArrayLength: null })).toMatch(/ 0, 0 ]$/);
  expect(() => expect(a).toBe(1)).toThrow(/0\.1, -0, NaN/);
});

test("its own fields are only those that a stored clone has", () => {
  const a = FloatArray.from([1]);
  a.get(0);
  expect(Reflect.ownKeys(a)).toEqual(["binadeArray", "bytes"]);
});
