import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { describe, expect, test } from "vitest";
import { patternsOf } from "../array/packing.js";
import { f, layout } from "../subject.js";
import { checkSystem, entryPath } from "./check.js";
import { columnsOf, nearest, trueFit } from "./fractions.js";
import { quickPath } from "./paths.js";
import { build, integer, matrices, rowsOf, samples, toMatrix } from "./samples.js";

const { precision, bias, signBit, infinity, one } = layout;
const { inputs, real, kinds, sides } = samples("systems", Math.min(bias >> 1, 60));

test.each(Object.keys(kinds))("matrices that are %s", (kind) => {
  for (const size of [2, 7]) {
    const a = kinds[kind](size);
    checkSystem(`size ${size}`, a, sides(a));
  }
});

test("elements from the whole range", () => {
  // In f256 these are integers of half a million bits.
  for (let round = 0; round < (bias > 20_000 ? 1 : 8); round++) {
    const [a, b] = times(2, () => build(2, 2, () => inputs.any()));
    checkSystem(`round ${round}`, a, b.slice(1), { entryPath });
  }
});

test("a condition number of hundreds of bits", () => {
  const a = build(14, 14, (i, j) => (i === j ? integer(3, -14) : i < j ? real() : 0n)).reverse();
  checkSystem("a triangle", a, sides(a).slice(0, 2), { quickPath });
});

test("an element far below the places that are read first decides a tie, or a zero", () => {
  const tiny = integer(1, Math.max(-precision - 300, 2 - bias));
  const a = [
    [one, one, tiny],
    [0n, one, 0n],
    [tiny, 0n, integer(3)],
  ];
  const b = [
    [integer(1, precision), integer(-1), one],
    [one, one, one],
  ];
  checkSystem("a hair", a, b, { quickPath });
});

describe.each(Object.entries({ entryPath, quickPath }))("by %s", (_, pathFor) => {
  /** The last of four unknowns, which all lean on the first. That one is 1/3, so no residual is ever zero. */
  function solveCoupled(high: bigint, low: bigint) {
    const a = [
      [3, 0, 0, 0],
      [3, 1, 0, 0],
      [3, 0, 1, 0],
      [3, -1, -1, 1],
    ].map((row) => row.map((n) => integer(n)));
    return pathFor(a).solve(columnsOf([[one, high, low, one]]))[3][0];
  }

  test("a tie goes to the even neighbour, and a hair beside it decides", () => {
    // The last unknown is high + low - 2.
    const power = integer(1, precision);
    expect([3, 5, 7].map((n) => solveCoupled(power, integer(n)))).toEqual([power, power + 2n, power + 2n]);
    expect([1n, -1n].map((step) => solveCoupled(power, integer(3) + step))).toEqual([power + 1n, power]);
    expect(solveCoupled(integer(5), integer(-3))).toBe(0n);
  });

  test("answers at the ends of the range keep their sign, and an exact zero is +0", () => {
    const solve = (a: bigint, b: bigint) => pathFor([[a]]).solve([[b]])[0][0];
    const [two, max] = [integer(2), infinity - 1n];
    expect([1n, 3n, signBit | 1n, signBit].map((b) => solve(two, b))).toEqual([0n, 2n, signBit, 0n]);
    expect([solve(signBit | two, 0n), solve(max, signBit | 1n), solve(1n, 1n)]).toEqual([0n, signBit, one]);
    expect([solve(one, max), solve(one - 1n, max), solve(1n, signBit | max)]).toEqual([
      max,
      infinity,
      signBit | infinity,
    ]);
  });

  test("a determinant that the prime of the test for singularity divides", () => {
    // 2,097,143 is 128^3 - 9.
    const a = [
      [128, -1, 0],
      [0, 128, -1],
      [-9, 0, 128],
    ].map((row) => row.map((n) => integer(n)));
    expect(pathFor(a).det()).toBe(integer(2_097_143));
  });
});

describe("closed forms, past the sizes of a batch and a panel", () => {
  const size = 70;

  test("min(i, j) has a tridiagonal inverse, and a determinant of 1", () => {
    const a = toMatrix(build(size, size, (i, j) => integer(Math.min(i, j) + 1)));
    const expected = build(size, size, (i, j) => integer(i + j === 2 * size - 2 ? 1 : ([2, -1][Math.abs(i - j)] ?? 0)));
    expect(patternsOf(matrices.inverse(a).data).join()).toBe(expected.flat().join());
    expect(matrices.det(a)).toEqual(f.ONE);
    expect(matrices.condition(a)).toEqual(f.from(2 * size * (size + 1)));
  });

  test("the second difference has the solution (n - i) / (n + 1) for a first unit vector", () => {
    const a = toMatrix(kinds.tridiagonal(size));
    const x = matrices.solve(
      a,
      times(size, (i) => (i === 0 ? 1 : 0)),
    );
    expect(patternsOf(x)).toEqual(times(size, (i) => nearest(BigInt(size - i), BigInt(size + 1))));
    expect(matrices.det(a)).toEqual(f.from(size + 1));
  });

  test.each(["with a row twice", "with a column twice", "of low rank"])(
    "a matrix %s is singular by the quick way",
    (kind) => {
      const path = quickPath(kinds[kind](40));
      expect([path.inverse(), path.det(), path.condition()]).toEqual(["DivisionByZero", 0n, infinity]);
    },
  );
});

describe("leastSquares", () => {
  test.each(["random", "integer", "Vandermonde", "badly scaled", "with a row twice"])(
    "of columns that are %s",
    (kind) => {
      for (const [rows, columns] of [
        [3, 1],
        [5, 5],
        [12, 7],
      ]) {
        const a = kinds[kind](rows).map((row) => row.slice(0, columns));
        const b = columnsOf(sides(a));
        expect(outcome(() => rowsOf(matrices.leastSquares(toMatrix(a), toMatrix(b))))).toEqual(trueFit(a, b));
      }
    },
  );

  test("refuses dependent columns, and more columns than rows", () => {
    for (const rows of [times(9, real).map((x) => [x, one, x]), build(2, 3, real)]) {
      const fit = () =>
        matrices.leastSquares(
          toMatrix(rows),
          times(rows.length, () => 1),
        );
      expect(fit).toThrow(
        expect.objectContaining({ kind: "DivisionByZero", message: expect.stringMatching(/dependent/) }),
      );
    }
  });
});
