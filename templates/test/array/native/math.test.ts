// `map` of the package's own math functions, which runs on tables and SIMD kernels.
import { times } from "@binade/oracle/compare";
import { describe, expect, test } from "vitest";
import { apply, formula } from "../../../dist/formula/index.js";
import { f, layout, oracle } from "../../subject.js";
import { arrays, CHUNK, differences, FloatArray, manyPatterns, pack, patternsOf, relocated } from "../packing.js";
import { differencesFromCalls, KERNELS, randomArguments } from "./math-cases.js";

const many = pack(manyPatterns());
const random = randomArguments(10 * CHUNK + 3, "map");

/** Small powers of two give results a hair from a tie. The others are where a kernel's range or the format's ends. */
const edges = [...times(70, (n) => 2 ** -n), 20, 88.72284, 103.97208, 600, 709.782712893384, 745.1332, 1600, 2 ** 28];
const hard = patternsOf(FloatArray.from(edges.flatMap((x) => [x, -x])))
  .filter((x) => (x & ~layout.signBit) !== 0n && (x & ~layout.signBit) < layout.infinity)
  .flatMap((x) => [x - 1n, x, x + 1n]);

describe.each(KERNELS)("%s", (name) => {
  test("rounds as MPFR does", () => {
    const xs = [...hard, ...patternsOf(random.subarray(0, 400))];
    const expected = xs.map((x) => oracle.call(name === "ln" ? "log" : name, x));
    expect(differences(patternsOf(arrays.map(pack(xs), f[name])), expected)).toEqual([]);
  });

  test("has the bits of the scalar function", () => {
    for (const a of [many, random]) expect(differencesFromCalls(a, name)).toEqual([]);
  });
});

test("other functions have them too", () => {
  for (const name of ["cbrt", "atan", "log2"]) expect(differencesFromCalls(many, name)).toEqual([]);
});

test("in place, at an odd offset, and with nothing written beyond", () => {
  for (const count of [0, 1, 2, 3, 5, CHUNK + 1]) {
    const room = relocated(random.subarray(0, count + 4), 1);
    const part = room.subarray(0, count);
    const expected = [...patternsOf(arrays.map(part, (x) => f.ln(x))), ...patternsOf(room.subarray(count))];
    arrays.map(part, f.ln, part);
    expect(differences(patternsOf(room), expected)).toEqual([]);
  }
});

test("apply runs them too, also in a branch that only some elements take", () => {
  const g = formula(["x"], "x > 0 ? ln(x) + sin(x) : tanh(exp(x))");
  const byCalls = (x) => (f.gt(x, f.ZERO) ? f.add(f.ln(x), f.sin(x)) : f.tanh(f.exp(x)));
  expect(differences(patternsOf(apply(g, [random])), patternsOf(arrays.map(random, byCalls)))).toEqual([]);
});
