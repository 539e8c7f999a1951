import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

function run(example: string, precision: string, ...args: string[]) {
  const options = ["--import", "tsx", `--conditions=${precision}`];
  return execFileSync(process.execPath, [...options, `examples/${example}.ts`, ...args], { encoding: "utf8" });
}

function rangesOf(output: string, label: string) {
  const lines = output.matchAll(new RegExp(`^${label} in +\\[(\\S+), (\\S+)\\]$`, "gm"));
  return Array.from(lines, ([, lo, hi]) => [Number(lo), Number(hi)]);
}

test("all-roots proves the seven roots of sin(x) = x / 10", () => {
  const output = run("all-roots", "f32");
  const roots = rangesOf(output, "exactly one");
  const sign = (x: number) => Math.sign(Math.sin(x) - x / 10);
  expect(roots.map(([lo, hi]) => sign(lo) * sign(hi) <= 0 && hi - lo < 1e-5)).toEqual(Array(7).fill(true));
  expect(output).not.toContain("undecided");
});

test("all-roots claims neither a double root nor a pole", () => {
  const output = run("all-roots", "f64", "(x - 1)^2 * (x - 3) / x", "2*x - 5 + 3 / x^2", "[-1, 4]");
  const holds = (x: number) => expect.toSatisfy(([lo, hi]) => lo <= x && x <= hi && hi - lo < 1e-6);
  expect(rangesOf(output, "exactly one")).toEqual([holds(3)]);
  expect(rangesOf(output, "undecided")).toContainEqual(holds(1));
});

// With b and c on the diagonal, the determinant is 12 (ay - ax).
test("orientation takes the least precision that proves the turn", () => {
  expect(run("orientation", "f64").match(/(?<=: ).*/g)).toEqual([
    "left, proved in f64; doubles say left",
    "straight, proved in f64; doubles say straight",
    "left, proved in f128; doubles say right",
    "right, proved in f256; doubles say straight",
  ]);
});
