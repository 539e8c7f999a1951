import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toString } from "@binade/f32";
import { afterAll, expect, test } from "vitest";
import { readPoints } from "../examples/read-points.js";

const folder = mkdtempSync(join(tmpdir(), "binade-fit-"));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, ...options) {
  writeFileSync(join(folder, "points.csv"), content);
  return readPoints(join(folder, "points.csv"), ...options).points.map((point) => point.map(toString).join(" "));
}

/** The fit to the file's decimals, which are integers in units of 10^-4, by elimination on exact fractions. */
function trueCoefficients(degree: number) {
  const lines = readFileSync("examples/readings.csv", "utf8").trim().split("\n").slice(1);
  const points = lines.map((line) => line.split(",").map((cell) => BigInt(Math.round(Number(cell) * 1e4))));
  const powers = Array.from({ length: degree + 1 }, (_, power) => BigInt(power));
  const total = (term) => points.reduce((sum, point) => sum + term(...point), 0n);
  let rows = powers.map((i) => [...powers.map((j) => total((x) => x ** (i + j))), total((x, y) => x ** i * y)]);
  let previous = 1n;
  for (let k = 0; k <= degree; k++) {
    const top = rows[k];
    rows = rows.map((row) => (row === top ? row : row.map((x, j) => (x * top[k] - row[k] * top[j]) / previous)));
    previous = top[k];
  }
  return rows.map((row, k) => Number(`${(row.at(-1) * 10n ** 99n) / previous}e${4 * k - 4 - 99}`));
}

test.each([
  ["f64", 0.5, Infinity, 15],
  ["f128", 0, 1e-6, 27],
])("fit-polynomial in %s is off by %d to %d, and says so", (precision, least, most, lost) => {
  const args = [
    "--import",
    "tsx",
    `--conditions=${precision}`,
    "examples/fit-polynomial.ts",
    "examples/readings.csv",
    "10",
  ];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const found = Array.from(stdout.matchAll(/^x\^\d+ +(\S+)/gm), ([, text]) => Number(text));
  trueCoefficients(10).forEach((coefficient, power) => {
    expect(Math.abs(found[power] / coefficient - 1)).toBeGreaterThanOrEqual(least);
    expect(Math.abs(found[power] / coefficient - 1)).toBeLessThan(most);
  });
  expect(stdout).toContain(`an estimated ${lost} of`);
});

test.each([
  ["no header", "1.5,2\n3,-4e1"],
  ["a title, empty rows and quotes", 'Run 7\r\n\r\nx,y\r\n"1.5", 2\r\n,\r\n3,-40,\r\n'],
  ["units, remarks and mixed line ends", "x,y,note\r\nK,V,\n1.5,2,late\r\n3,-40,\n"],
  ["semicolons and decimal commas", "\ufeffsep=;\nx;y\n1,5;2\n3;-40,0\n"],
  ["tabs, in UTF-16", Buffer.from("\ufeffx\ty\r\n1.5\t2\r\n3\t-40\r\n", "utf16le")],
])("it reads a file with %s", (_, content) => expect(read(content)).toEqual(["1.5 2", "3 -40"]));

test("it reads the columns and the decimal mark that it is told", () => {
  expect(read("id;y;x\n7;2;1,500\n", ["x", "y"], ",")).toEqual(["1.5 2"]);
});

test.each([
  ["x;y\n1,500;2\n", "1,500 has two readings"],
  ["x,y\n1,2\n3,n/a\n", 'line 3: "n/a"'],
  ["x,y\n1,\n3,4\n", 'line 2: ""'],
  ['x,y\n1,2\n3,"1,234.5"\n', 'line 3: "1,234.5"'],
  ["id,x,y\n1,2,3\n", "name two columns of the header (id, x, y)"],
  ["", "no line has two numbers"],
])("it refuses %j", (content, message) => expect(() => read(content)).toThrow(message));
