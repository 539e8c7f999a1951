import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("one program runs in six precisions, and only f256 gets Rump's polynomial", () => {
  const command = JSON.parse(readFileSync("package.json", "utf8")).scripts.start.split(" && ").at(-1);
  const rows = [...execSync(command, { encoding: "utf8" }).matchAll(/^ {2}b?f\d+ +(\w+) {2}(\S+)$/gm)];
  const [rump, muller, fit] = [0, 6, 12].map((start) => rows.slice(start, start + 6));
  const areRight = (answers: RegExpExecArray[], truth: number) =>
    answers.map(([, , text]) => Math.abs(Number(text) / truth - 1) < 1e-6);

  expect(areRight(rump, -54767 / 66192)).toEqual([false, false, false, false, false, true]);
  expect(rump.map(([, digits]) => digits)).toEqual(["0", "0", "0", "0", "0", "ref"]);
  expect(rump[5][2]).toMatch(/^-0\.827396059946821368141165095479816/);

  const term20 = (3 * 6 ** 21 - 4 * 5 ** 21) / (3 * 6 ** 20 - 4 * 5 ** 20);
  expect(areRight(muller, term20)).toEqual([false, false, false, false, true, true]);
  expect(areRight(fit, 1)).toEqual([false, false, false, true, true, true]);
});
