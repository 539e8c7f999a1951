// Fits a polynomial to the points in a CSV file, and estimates how many digits the rounding of the data has cost.
// Usage: npx tsx --conditions=f128 examples/fit-polynomial.ts FILE DEGREE [--columns X,Y] [--decimal ,]
//
// readings.csv has made-up points that lie close together. Of a polynomial of degree 10 through them f64 gets no digit
// right, though its answer is exact for the powers that it stored.
import { parseArgs } from "node:util";
import * as f256 from "@binade/f256";
import * as wide from "@binade/f256/matrix";
import * as float from "#float";
import { leastSquares, matrix, type Matrix } from "#float/matrix";
import { readPoints } from "./read-points.js";

const USAGE = "Usage: fit-polynomial.ts FILE DEGREE [--columns X,Y] [--decimal ,]";

/** About how many digits a fit to these columns loses. The size of a column does not matter, so each is scaled first. */
function digitsLost(a: Matrix): number {
  const columns = wide.toRows(wide.transpose(wide.matrix(a))).map((column) => {
    const length = column.reduce((sum, x) => f256.hypot(sum, x));
    return column.map((x) => f256.div(x, length));
  });
  const scaled = wide.matrix(columns);
  const squared = wide.condition(wide.mul(scaled, wide.transpose(scaled)));
  return Math.ceil(f256.toNumber(f256.log10(squared)) / 2);
}

function main(): void {
  const options = { columns: { type: "string" }, decimal: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [path, degree] = positionals;
  if (positionals.length !== 2 || !/^\d{1,3}$/.test(degree)) throw new Error(USAGE);

  const { names, points } = readPoints(path, values.columns?.split(","), values.decimal);
  const powers = Array.from({ length: Number(degree) + 1 }, (_, power) => power);
  const a = matrix(points.map(([x]) => powers.map((power) => float.powi(x, power))));
  const coefficients = leastSquares(
    a,
    points.map(([, y]) => y),
  );

  console.log(`${names[1]} as a polynomial in x = ${names[0]}, from ${points.length} points, in ${float.NAME}`);
  for (const power of powers) console.log(`x^${power}`.padEnd(6) + float.toString(coefficients.get(power)));
  const lost = Math.min(digitsLost(a), float.DIGITS);
  console.log(`Rounding the data costs an estimated ${lost} of their ${float.DIGITS} digits.`);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
