import { execFileSync } from "node:child_process";
import * as f128 from "@binade/f128";
import * as wide from "@binade/f128/matrix";
import * as f16 from "@binade/f16/matrix";
import * as f64 from "@binade/f64/matrix";
import { expect, test } from "vitest";

test("matrix rounds another precision's matrix once", () => {
  // Just above a tie of f16, by less than a double can hold.
  const a = wide.matrix([["1.00048828125000000000001", "1e10"]]);
  expect(f16.toRows(f16.matrix(a))).toEqual([[1.0009765625, Infinity]]);
});

test("f128 gets 15 digits of a polynomial of degree 10 through clustered points, and the normal equations of f64 none", () => {
  // The points 1 + i / 100 lie on the polynomial whose coefficients are 1 to 11. Its values are decimals of 20 places.
  const hundredths = Array.from({ length: 21 }, (_, i) => 100n + BigInt(i));
  const powers = Array.from({ length: 11 }, (_, power) => BigInt(power));
  const rows = hundredths.map((n) => powers.map((power) => `${n ** power}e-${2n * power}`));
  const valueAt = (n) => powers.reduce((sum, power) => sum + (power + 1n) * n ** power * 100n ** (10n - power), 0n);
  const values = hundredths.map((n) => `${valueAt(n)}e-20`);

  const fitted = [...wide.leastSquares(wide.matrix(rows), values)];
  const errors = fitted.map((x, power) => f128.toNumber(f128.sub(x, f128.from(power + 1))) / (power + 1));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-15);

  const columns = f64.transpose(f64.matrix(rows));
  const rough = [...f64.solve(f64.mul(columns, f64.matrix(rows)), f64.mul(columns, values))];
  expect(Math.min(...rough.map((x, power) => Math.abs(x / (power + 1) - 1)))).toBeGreaterThan(0.1);
});

test("the bits are the same with no WebAssembly", () => {
  const run = (...flags) => execFileSync(process.execPath, [...flags, "test/matrix-workload.js"], { encoding: "utf8" });
  expect(run("--import=data:text/javascript,delete globalThis.WebAssembly")).toBe(run());
});
