// Making, reading and storing matrices, and what the entry refuses.
import { inspect } from "node:util";
import { reactive } from "@vue/reactivity";
import { describe, expect, test } from "vitest";
import { anyPatterns, FloatArray, numbersOf, pack, relocated } from "../array/packing.js";
import { f } from "../subject.js";
import { matrices } from "./samples.js";

const {
  condition,
  det,
  fromArray,
  get,
  identity,
  inverse,
  leastSquares,
  matrix,
  mul,
  set,
  solve,
  toRows,
  transpose,
  zeros,
} = matrices;

const numbers = (a) => toRows(a).map((row) => row.map(f.toNumber));
const shapeOf = ({ rows, columns }) => [rows, columns];
const square = () => fromArray(FloatArray.from([1, 2, 3, 4]), 2, 2);
const tall = () => fromArray(FloatArray.from([1, 2, 3, 4, 5, 6]), 3, 2);

test("matrix takes any list of vectors", () => {
  const rows = new Set([["1", 2n], Float32Array.of(3, 4), structuredClone(FloatArray.from([5, 6]))]);
  expect(matrix(rows)).toEqual(tall());
  expect(numbers(transpose(tall()))).toEqual([
    [1, 3, 5],
    [2, 4, 6],
  ]);
  expect([identity(2), zeros(1, 2)].map(numbers)).toEqual([
    [
      [1, 0],
      [0, 1],
    ],
    [[0, 0]],
  ]);
});

test("fromArray shares its memory, at any offset, and matrix copies", () => {
  const data = relocated(FloatArray.from([1, 2, 3, 4]), 3);
  const a = fromArray(data, 2, 2);
  const copy = matrix(a);
  set(a, 1, 0, f.ONE);
  expect([data.get(2), get(a, 1, 0), get(copy, 1, 0), det(a)].map(f.toNumber)).toEqual([1, 1, 3, 2]);
  expect(a.data).toBe(data);
  expect(numbersOf(fromArray(structuredClone(data), 1, 4).data)).toEqual([1, 2, 1, 4]);
});

test("JSON loses nothing, not even an empty shape", () => {
  for (const a of [fromArray(pack(anyPatterns(6, "json")), 2, 3), zeros(0, 3), zeros(3, 0)]) {
    expect(matrix(JSON.parse(JSON.stringify(a)))).toEqual(a);
  }
});

test.each([structuredClone, reactive, Object.freeze])("a matrix works after %o", (wrap) => {
  const a = wrap(square());
  expect([solve(a, a), mul(a, inverse(a)), leastSquares(a, a)]).toEqual([identity(2), identity(2), identity(2)]);
  expect([det(a), condition(a)].map(f.toNumber)).toEqual([-2, 21]);
});

test("a vector gives an array", () => {
  const results = [
    mul(square(), ["1", 1n]),
    solve(square(), Float64Array.of(3, 7)),
    leastSquares(tall(), new Set([3, 7, 11])),
  ];
  expect(results).toEqual(
    [
      [3, 7],
      [1, 1],
      [1, 1],
    ].map((values) => FloatArray.from(values)),
  );
});

test("empty matrices", () => {
  const empty = matrix([]);
  const results = [
    inverse(empty),
    solve(square(), zeros(2, 0)),
    leastSquares(zeros(3, 0), tall()),
    mul(zeros(0, 3), tall()),
  ];
  expect(results.map(shapeOf)).toEqual([
    [0, 0],
    [2, 0],
    [0, 2],
    [0, 2],
  ]);
  expect(mul(zeros(20, 0), zeros(0, 20))).toEqual(zeros(20, 20));
  expect([det(empty), condition(empty)]).toEqual([f.ONE, f.ONE]);
});

test("a matrix prints its rows", () => {
  const title = `Matrix<${f.NAME}>`;
  expect(inspect(square())).toBe(`${title}(2 by 2) [\n  [ 1, 2 ],\n  [ 3, 4 ]\n]`);
  expect(inspect(tall(), { maxArrayLength: 1 })).toBe(
    `${title}(3 by 2) [\n  [ 1, ... 1 more item ],\n  ... 2 more rows\n]`,
  );
  expect(inspect(zeros(0, 2))).toBe(`${title}(0 by 2) []`);
});

describe("errors", () => {
  const withElement = (x) => fromArray(FloatArray.from([1, 2, x, 4]), 2, 2);
  const otherPrecision = { rows: 1, columns: 1, data: { binadeArray: 0x50003, bytes: new Uint8Array(1) } };

  test.each([
    [() => matrix([[1, 2], [3]]), "RangeError", "matrix: row 1 has a length of 1, and row 0 of 2"],
    [() => matrix([1, 2]), "TypeError", "a list of values for row 0"],
    [() => matrix(["12"]), "TypeError", "a list of values for row 0"],
    [() => matrix(null), "TypeError", "a list of rows, or a Matrix"],
    [() => matrix([[1], ["1x"]]), "Syntax", "matrix: in row 1 at index 0,"],
    [() => matrix([[1, null]]), "TypeError", "matrix: in row 0 at index 1, expected a number"],
    [() => matrix({ rows: 2, columns: 2, data: ["1"] }), "RangeError", "4 elements for 2 by 2, not 1"],
    [() => fromArray([1], 1, 1), "TypeError", "a FloatArray"],
    [() => fromArray(new FloatArray(3), 1.5, 2), "RangeError", "the rows must be an integer"],
    [() => zeros(2, -1), "RangeError", "the columns must be an integer"],
    [() => zeros(2), "TypeError", "a number for the columns"],
    [() => get(square(), 0, 2), "RangeError", "the column must be an integer of 0 or more and below 2"],
    [() => set(square(), 2, 0, f.ONE), "RangeError", "the row"],
    [() => set(square(), 0, 0, "1"), "TypeError", "a Float"],
    [() => det([[1]]), "TypeError", "a is a list; pass matrix(a)"],
    [() => det(undefined), "TypeError", "which matrix() makes"],
    [() => det(otherPrecision), "TypeError", "convert it with matrix()"],
    [() => mul(square(), [[1], [2]]), "TypeError", "pass matrix(b)"],
    [() => mul(square(), f.ONE), "TypeError", "a Matrix for b"],
    [() => mul(square(), tall()), "RangeError", "a is 2 by 2, so b must have 2 rows, not 3"],
    [() => solve(square(), [1, "1x"]), "Syntax", "solve: in b at index 1,"],
    [() => mul(square(), [null, 1]), "TypeError", "mul: in b at index 0, expected a number"],
    [() => leastSquares(square(), new Set([1, null])), "TypeError", "leastSquares: in b, expected a number"],
    [() => solve(square(), [1]), "RangeError", "b must have 2 elements, not 1"],
    [() => solve(tall(), [1, 2, 3]), "RangeError", "square, not 3 by 2; leastSquares"],
    ...[inverse, det, condition].map((run) => [() => run(tall()), "RangeError", "must be square"]),
    [() => solve(withElement(2), [1, 2]), "DivisionByZero", "solve: the matrix is singular"],
    [() => solve(withElement(2), zeros(2, 0)), "DivisionByZero", "singular"],
    [() => inverse(withElement(NaN)), "NaN", "inverse: a has NaN in row 1, column 0"],
    [() => det(withElement(Infinity)), "PosInf", "a has Infinity in row 1, column 0"],
    [() => condition(withElement(-Infinity)), "NegInf", "a has -Infinity"],
    [() => solve(square(), withElement(NaN)), "NaN", "b has NaN in row 1, column 0"],
    [() => leastSquares(tall(), [1, 2, Infinity]), "PosInf", "b has Infinity in row 2"],
    [() => identity(8193), "Limit", "67108864 elements"],
    [() => zeros(0, 1e20), "Limit", "elements"],
    [() => mul(zeros(10_000, 1), zeros(1, 10_000)), "Limit", "elements"],
    [() => det(zeros(4097, 4097)), "Limit", "4096 unknowns"],
    [() => leastSquares(zeros(2050, 2049), new FloatArray(2050)), "Limit", "2048 columns"],
  ])("%s is %s", (run, kind, message) => {
    const fields = kind.endsWith("Error") ? { name: kind } : { name: "FloatError", kind };
    expect(run).toThrow(expect.objectContaining({ ...fields, message: expect.stringContaining(message) }));
  });

  test("operands stay as they were, whether a call fails or not", () => {
    const [a, singular, b] = [square(), withElement(2), FloatArray.from([5, 6])];
    for (const run of [mul, solve, leastSquares, inverse, det, condition]) run(a, b);
    for (const run of [solve, leastSquares, inverse]) expect(() => run(singular, b)).toThrow();
    expect([a, singular, b]).toEqual([square(), withElement(2), FloatArray.from([5, 6])]);
  });

  test("a vector whose iterator takes the matrix's memory away", () => {
    const a = square();
    function* values() {
      structuredClone(a.data.bytes.buffer, { transfer: [a.data.bytes.buffer] });
      yield* [1, 2];
    }
    expect(() => solve(a, values())).toThrow(/the memory of a is detached/);
    expect(inspect(a)).toMatch(/detached/);
  });
});
