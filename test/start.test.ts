import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("one program runs in six precisions, and only f256 gets Rump's polynomial", () => {
  const output = execFileSync(process.execPath, ["--import", "tsx", "examples/compare-precisions.ts"], {
    encoding: "utf8",
  });
  const rows = [...output.matchAll(/^ {2}b?f\d+ +(\w+) {2}(\S+)$/gm)];
  const digits = rows.map(([, count]) => Number(count));
  const [rump, muller, fit] = [0, 6, 12].map((start) => digits.slice(start, start + 6));

  expect(rump.map((count) => count > 0)).toEqual([false, false, false, false, false, true]);
  expect(rows[5][2]).toMatch(/^-0\.827396059946821368141165095479816/);
  expect(muller.map((count) => count > 5)).toEqual([false, false, false, false, true, true]);
  expect(fit.map((count) => count > 5)).toEqual([false, false, false, true, true, true]);
});
