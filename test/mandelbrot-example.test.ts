import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

test("the zoom breaks into blocks in f64, and not in f128", () => {
  const folder = mkdtempSync(join(tmpdir(), "binade-zoom-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "zoom.png");
  const output = execFileSync(process.execPath, ["--import", "tsx", "examples/mandelbrot.ts", file, "48"]);

  const [inF64, inF128] = Array.from(String(output).matchAll(/(\d+) different/g), ([, count]) => Number(count));
  // 2e-15 spans 36 steps of 2^-54 across, and 18 of 2^-53 down.
  expect(inF64).toBeLessThanOrEqual(37 * 19);
  expect(inF128).toBe(48 * 48);
  const picture = readFileSync(file);
  expect([picture.toString("latin1", 1, 4), picture.readUInt32BE(16), picture.readUInt32BE(20)]).toEqual([
    "PNG",
    96,
    48,
  ]);
});
