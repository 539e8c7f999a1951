import { execFileSync } from "node:child_process";
import { matrix, solve } from "@binade/f64/matrix";
import { expect, test } from "vitest";

/** Solves for three times a matrix of seeded integers, with a right-hand side that makes the unknowns (j - 7) / 3. */
const program = (operation: string, rows: number, columns: number) => `
  import { FloatArray } from "@binade/f64/array";
  import { fromArray, mul, ${operation} } from "@binade/f64/matrix";
  let state = 1;
  const values = new Float64Array(${rows * columns}).map(() => (state = (state * 48271) % 2147483647) - 2 ** 30);
  const of = (values) => fromArray(FloatArray.from(values), ${rows}, ${columns});
  const b = mul(of(values), Array.from({ length: ${columns} }, (_, j) => j - 7));
  console.log(JSON.stringify([...${operation}(of(values.map((x) => 3 * x)), b)]));`;

test.each([
  ["solve", 1000, 1000],
  ["leastSquares", 100_000, 20],
  ["leastSquares", 1_000_000, 20],
])("%s of %i by %i works in a heap of 512 MB", (operation, rows, columns) => {
  const args = ["--max-old-space-size=512", "--input-type=module", "--eval", program(operation, rows, columns)];
  const x = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  expect(x).toEqual(Array.from({ length: columns }, (_, j) => (j - 7) / 3));
});

const INDICES = Array.from({ length: 1000 }, (_, index) => index);
const decaying = (element) => matrix(INDICES.map((i) => INDICES.map((j) => element(Math.abs(i - j)))));
const startingWith = (...values) => INDICES.map((index) => values[index] ?? 0);

test("1,000 unknowns whose coefficients fall to the end of the range, with zeros in the answer", () => {
  const gaussian = decaying((distance) => Math.exp(-distance * distance));
  expect([...solve(gaussian, gaussian.data.subarray(0, 1000))]).toEqual(startingWith(1));
  // The inverse of this one is tridiagonal (Kac, Murdock and Szegő).
  expect([
    ...solve(
      decaying((distance) => 2 ** -distance),
      startingWith(1),
    ),
  ]).toEqual(startingWith(4 / 3, -2 / 3));
});
