import { allPairs, times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import { describe, expect, test } from "vitest";
import { f, layout } from "../subject.js";
import {
  anyPatterns,
  arrays,
  BYTES,
  CHUNK,
  differences,
  FloatArray,
  manyPatterns,
  pack,
  patternsOf,
  relocated,
  SPECIALS,
} from "./packing.js";

const inputs = new Inputs(layout, "elementwise");

/** What the scalar function gives for each index. */
function byScalar(name, ...operands) {
  const result = new FloatArray(operands.find((x) => x instanceof FloatArray).length);
  for (let index = 0; index < result.length; index++) {
    result.set(index, f[name](...operands.map((x) => (x instanceof FloatArray ? x.get(index) : x))));
  }
  return result;
}

function expectSame(actual, expected) {
  if (Buffer.compare(actual.bytes, expected.bytes) === 0) return;
  expect(differences(patternsOf(actual), patternsOf(expected))).toEqual([]);
}

const columnsOf = (rows) => rows[0].map((_, place) => pack(rows.map((row) => row[place])));
const expectScalarBits = (name, ...operands) => expectSame(arrays[name](...operands), byScalar(name, ...operands));

/** A product, with an addend that cancels it, or lies so far below as to decide a tie. */
function fusedTriple() {
  const [a, b] = inputs.pair();
  const product = f.toBits(f.mul(f.fromBits(a), f.fromBits(b)));
  const exponent = layout.field(product) - layout.bias;
  const addends = [inputs.beside(product, 2) ^ layout.signBit, inputs.near(exponent, 100), inputs.any()];
  return [a, b, inputs.random.pick(addends)];
}

describe("each element has the bits of the scalar function", () => {
  const many = pack(manyPatterns());
  const pairs = columnsOf([...allPairs(SPECIALS), ...times(3000, () => inputs.pair())]);

  test.each(["sqrt", "abs", "neg"])("%s", (name) => expectScalarBits(name, many));

  test.each(["add", "sub", "mul", "div"])("%s", (name) => {
    expectScalarBits(name, ...pairs);
    expectScalarBits(name, many, f.fromNumber(0.7));
  });

  test.each(["sub", "div"])("%s with a Float first", (name) => {
    for (const x of [f.fromNumber(0.7), f.NEG_ZERO]) expectScalarBits(name, x, many);
    const inPlace = many.slice();
    expectSame(arrays[name](f.ONE, inPlace, inPlace), byScalar(name, f.ONE, many));
    expect(arrays[name](f.ONE, new FloatArray(0)).length).toBe(0);
    expect(() => arrays[name](f.ONE, f.ONE)).toThrow(`${name}: expected a FloatArray for b`);
    expect(() => arrays[name](f.ONE, many, new FloatArray(1))).toThrow(RangeError);
  });

  test("mulAdd", () => {
    const specials = allPairs(SPECIALS).map((pair) => [...pair, inputs.random.pick(SPECIALS)]);
    const [a, b, c] = columnsOf([...specials, ...times(3000, fusedTriple)]);
    expectScalarBits("mulAdd", a, b, c);
    expectScalarBits("mulAdd", a, f.MAX, c);
    // Half of these products are ties, which only the addend's sign breaks.
    expectScalarBits("mulAdd", a, f.fromNumber(1.5), f.MIN_POSITIVE_SUBNORMAL);
  });

  test("map", () => {
    expectSame(arrays.map(pairs[0], f.recip), byScalar("recip", pairs[0]));
    const indexes = arrays.map(new FloatArray(3), (_, index) => arrays.sum(FloatArray.from([index, 1])));
    expect([...indexes].map(f.toNumber)).toEqual([1, 2, 3]);
  });
});

describe("wherever the arrays lie", () => {
  const length = 2 * CHUNK + 5;
  const a = pack(anyPatterns(length, "a"));
  const b = pack(anyPatterns(length, "b"));
  const products = byScalar("mul", a, b);

  test("at lengths around the vector and the chunk, with nothing written beyond", () => {
    const doubled = byScalar("mul", a, f.TWO);
    for (const count of [0, 1, 2, 3, 4, 5, 7, 8, 9, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK]) {
      const room = new FloatArray(count + 4);
      const out = room.subarray(0, count);
      expect(arrays.mul(a.subarray(0, count), b.subarray(0, count), out)).toBe(out);
      expectSame(out, products.subarray(0, count));
      expectSame(room.subarray(count), new FloatArray(4));
      expectSame(arrays.mul(a.subarray(0, count), f.TWO), doubled.subarray(0, count));
    }
  });

  test.each([ArrayBuffer, SharedArrayBuffer])("at odd offsets of a %o", (Memory) => {
    const out = relocated(new FloatArray(length), 5, Memory);
    expectSame(arrays.mul(relocated(a, 1, Memory), relocated(b, 3, Memory), out), products);
  });

  test("where out is an operand", () => {
    const [x, y] = [a.slice(), b.slice()];
    expectSame(arrays.mul(x, b, x), products);
    expectSame(arrays.mul(a, y, y), products);
  });

  test.each([1, BYTES, (CHUNK + 1) * BYTES])("where out lies %i bytes after one operand and before another", (gap) => {
    const memory = pack([...patternsOf(a), ...patternsOf(b), 0n, 0n]).bytes;
    for (const [name, operation] of [
      ["sub", arrays.sub],
      ["mulAdd", (x, y, out) => arrays.mulAdd(x, y, x, out)],
      ["neg", (x, _, out) => arrays.map(x, f.neg, out)],
    ]) {
      const bytes = memory.slice();
      const [x, out, y] = [0, gap, 2 * gap].map((at) => FloatArray.fromBytes(bytes.subarray(at, at + length * BYTES)));
      const expected = byScalar(name, x, y, x);
      expectSame(operation(x, y, out), expected);
    }
  });

  test("where out overlaps through another object for the same shared memory", () => {
    const shared = relocated(a, 0, SharedArrayBuffer);
    const alias = FloatArray.fromBytes(structuredClone(shared.bytes));
    expectSame(arrays.neg(shared.subarray(0, -1), alias.subarray(1)), byScalar("neg", a.subarray(0, -1)));
  });
});

test("bad arguments are refused with nothing written", () => {
  const a = FloatArray.from([1, 2, 3]);
  const out = FloatArray.from([4, 5, 6]);
  const short = new FloatArray(2);
  expect(() => arrays.add(a, short, out)).toThrow(new RangeError("add: b must have the array's length, 3, not 2"));
  expect(() => arrays.mulAdd(a, a, short, out)).toThrow(/^mulAdd: c must have/);
  expect(() => arrays.sqrt(short, out)).toThrow(new RangeError("sqrt: out must have the array's length, 2, not 3"));
  expect(() => arrays.map(short, f.neg, out)).toThrow(RangeError);
  for (const bad of [undefined, null, "1", 1n, [1, 2, 3], new Float32Array(3), {}]) {
    expect(() => arrays.add(bad, a, out)).toThrow(/^add: expected a FloatArray for a/);
    expect(() => arrays.add(a, bad, out)).toThrow(/^add: expected b as a FloatArray or a Float/);
    expect(() => arrays.map(a, bad, out)).toThrow(/^map: expected a function/);
    expect(() => arrays.map(a, () => bad, out)).toThrow(/^map: expected f to return a Float/);
  }
  expect(() => arrays.neg(a, null)).toThrow(TypeError);
  expect([...out].map(f.toNumber)).toEqual([4, 5, 6]);
});
