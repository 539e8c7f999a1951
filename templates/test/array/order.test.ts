import * as constraints from "@binade/constraints";
import { allPairs, times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import { expect, test } from "vitest";
import * as strict from "../../dist/strict/index.js";
import { f, layout } from "../subject.js";
import { anyPatterns, arrays, differences, FloatArray, pack, patternsOf, relocated, SPECIALS } from "./packing.js";

const inputs = new Inputs(layout, "order");
const nearOne = () => inputs.beside(layout.one, 40) | (inputs.random.boolean() ? layout.signBit : 0n);

const FEW = [layout.one, layout.one + 1n, layout.infinity - 1n, 0n].flatMap((x) => [x, x | layout.signBit]);

test.each([
  ["nothing", []],
  ["nothing but NaN", [layout.nan, layout.nan]],
  ["a short run", SPECIALS.slice(-20)],
  ["special values, many times", times(3000, () => inputs.random.pick(SPECIALS))],
  ["the whole range", anyPatterns(5000, "sort")],
  ["a few values, many times over", times(300, (index) => FEW[index % FEW.length])],
  ["equal values and one other, at the end", [...times(50, () => layout.one + 1n), layout.one]],
  ["values that differ in the last byte", times(3000, nearOne)],
])("sort, min, max, argMin and argMax of %s agree with the scalar functions", (_, patterns) => {
  const a = relocated(pack(patterns), 1, SharedArrayBuffer);
  const values = patterns.map(f.fromBits);
  expect(f.toBits(arrays.min(a))).toBe(f.toBits(values.reduce(f.min, f.NAN)));
  expect(f.toBits(arrays.max(a))).toBe(f.toBits(values.reduce(f.max, f.NAN)));
  const firstAt = (x) => (f.isNaN(x) ? -1 : values.map(f.toBits).indexOf(f.toBits(x)));
  expect([arrays.argMin(a), arrays.argMax(a)]).toEqual([arrays.min(a), arrays.max(a)].map(firstAt));
  expect(arrays.sort(a)).toBe(a);
  expect(differences(patternsOf(a), values.sort(f.totalCmp).map(f.toBits))).toEqual([]);
});

test("min and max of each pair of special values", () => {
  const pairs = allPairs(SPECIALS);
  for (const name of ["min", "max"]) {
    const actual = pairs.map((pair) => f.toBits(arrays[name](pack(pair))));
    const expected = pairs.map((pair) => f.toBits(f[name](...pair.map(f.fromBits))));
    expect(differences(actual, expected)).toEqual([]);
  }
});

test("firstViolation takes a constraint from either package", () => {
  const a = FloatArray.from([0.5, 2, -0, -1, Infinity, NaN]);
  const expected = { Negative: 0, Normalized: 1, Positive: 2, NonNegative: 3, Finite: 4, NonNaN: 5 };
  for (const [name, index] of Object.entries(expected)) {
    expect([strict, constraints].map((entry) => arrays.firstViolation(a, entry[name]))).toEqual([index, index]);
    expect(arrays.firstViolation(a.subarray(0, index), strict[name])).toBe(-1);
  }
  const tenth = constraints.range("Tenth", { lte: "0.1" });
  const beside = FloatArray.from(["0.1", f.nextUp(f.from("0.1"))]);
  expect([tenth, strict.constrain(tenth)].map((range) => arrays.firstViolation(beside, range))).toEqual([1, 1]);
  expect(() => arrays.firstViolation(a, "Positive")).toThrow(/^firstViolation: expected a constraint/);
});
