import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

// The balance is 25! (e - Σ 1/k!), for k up to 25: the sum of 1 / 26, 1 / (26 × 27), and so on.
const BALANCE = Array.from({ length: 20 }, (_, index) => 45 - index).reduce((rest, n) => (1 + rest) / n, 0);

test.each([
  ["f16", Infinity],
  ["f64", 1e10],
  ["f128", 1e-8],
])("in %s the bounds hold the answer, and are at most %d apart", (precision, width) => {
  const args = ["--import", "tsx", `--conditions=${precision}`, "examples/enclose.ts"];
  const output = execFileSync(process.execPath, args, { encoding: "utf8" });
  const [low, high] = Array.from(output.matchAll(/^at \w+ +(\S+)/gm), ([, text]) => Number(text));
  expect(low).toBeLessThan(BALANCE);
  expect(high).toBeGreaterThan(BALANCE);
  expect(high - low).toBeLessThanOrEqual(width);
});
