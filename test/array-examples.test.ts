import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { sum, toHex } from "@binade/f64";
import { expect, test } from "vitest";

function run(name, ...args) {
  const example = fileURLToPath(new URL(`../examples/${name}.ts`, import.meta.url));
  return execFileSync(process.execPath, ["--import", "tsx", example, ...args.map(String)], { encoding: "utf8" });
}

test("round-weights reports errors of the size that the precisions imply", () => {
  const errors = Array.from(run("round-weights", 5000).matchAll(/RMS error +(\S+)/g), ([, figure]) => Number(figure));
  expect(errors).toHaveLength(2);
  // An error is uniform within half a step, so its RMS is from 0.29 to 0.58 of 2^-precision.
  [11, 8].forEach((precision, index) => {
    expect(errors[index] * 2 ** precision).toBeGreaterThan(0.29);
    expect(errors[index] * 2 ** precision).toBeLessThan(0.58);
  });
});

test("parallel-sum gives the scalar sum for any number of workers", () => {
  const expected = toHex(sum(Array.from({ length: 5000 }, (_, index) => (-1) ** index / (index + 1))));
  const sums = Array.from(run("parallel-sum", 5000).matchAll(/^\d +(0x\S+)/gm), ([, hex]) => hex);
  expect(sums).toEqual([expected, expected, expected, expected]);
});

test("quantize-tensor reports the sizes and the errors that the formats imply", () => {
  const output = run("quantize-tensor", 6400);
  const lines = output.matchAll(/^(\w+) +(\d+) +(\S+)$/gm);
  const rows = Object.fromEntries(Array.from(lines, ([, name, ...figures]) => [name, figures.map(Number)]));
  expect(Object.keys(rows)).toHaveLength(11);
  const [tiles, pair] = Array.from(output.matchAll(/the error is (\S+)\./g), ([, figure]) => Number(figure));
  expect(tiles / rows.float8_e4m3fn[1]).toBeCloseTo(1, 1);
  expect(pair / rows.MXFP4[1]).toBeCloseTo(1, 1);
  expect(rows.float16).toEqual([12_800, 0]);
  for (const [name, bytes, precision] of [
    ["bfloat16", 12_800, 8],
    ["float8_e4m3fn", 6404, 4],
    ["float8_e5m2fnuz", 6404, 3],
    ["float6_e3m2fn", 4804, 3],
    ["float4_e2m1fn", 3204, 2],
    ["MXFP4", 3400, 2],
    ["NVFP4", 3604, 2],
  ] as const) {
    expect(rows[name][0]).toBe(bytes);
    // As for round-weights.
    expect(rows[name][1] * 2 ** precision).toBeGreaterThan(0.29);
    expect(rows[name][1] * 2 ** precision).toBeLessThan(0.58);
  }
});
