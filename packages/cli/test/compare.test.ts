import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { commandIn } from "./binade.js";

const { folder, start, binade } = commandIn({
  "third.ts": `
    import { readFileSync } from "node:fs";
    import { div, type Float, from, toString } from "float";
    const x: Float = await div(from(readFileSync("/dev/stdin", "utf8").trim()), from(process.argv[3]));
    console.log("third:", toString(x));`,
  "troubled.cjs": `
    const { NAME } = require("float");
    if (NAME === "f16") throw new RangeError("too narrow");
    if (NAME === "bf16") console.log("giving up");
    console.log("x", { f32: NaN, f64: 2 }[NAME] ?? 1);`,
  "stuck.mjs": `
    import { spawn } from "node:child_process";
    import { renameSync, writeFileSync } from "node:fs";
    import "float";
    process.on("SIGINT", () => {});
    const { pid } = spawn("sleep", ["100"]);
    writeFileSync("pids.part", JSON.stringify([process.pid, pid]));
    renameSync("pids.part", process.argv[2]);`,
  "plain.js": "console.log(1)",
});

test.concurrent("arguments and input reach each run, and JSON has the digits", async () => {
  const args = ["compare", "third.ts", "--precisions=f64,f16,f32", "--digits=6", "--json", "--", "--json", "3"];
  const { stdout, status } = await start(args, "1\n").ended;
  // 1365 / 4096 is off by 2.4e-4, and 11184811 / 2^25 by 3e-8.
  expect(JSON.parse(stdout)).toEqual({
    runs: [
      { precision: "f16", exitCode: 0, numbers: [{ text: "0.3333", digits: 3 }] },
      { precision: "f32", exitCode: 0, numbers: [{ text: "0.33333334", digits: 7 }] },
      { precision: "f64", exitCode: 0, numbers: [{ text: String(1 / 3), digits: 15 }] },
    ],
    enough: "f32",
  });
  expect(status).toBe(0);
});

test.concurrent("each kind of trouble is reported, and the rest still show", async () => {
  const args = ["compare", "troubled.cjs", "--precisions=f16,bf16,f32,f64,f128", "--digits=1"];
  const { stdout, status } = await binade(...args);
  expect(stdout).toContain("f16 failed with exit code 1.\n    RangeError: too narrow\nbf16 printed other lines");
  expect(stdout).toContain("f32 printed NaN.");
  expect(stdout).toMatch(/f64 +0 {2}2\n +\^\n/);
  expect(stdout).toContain("evidence, not proof");
  expect(stdout).toContain("No precision below f128");
  expect(status).toBe(1);
});

test.concurrent("a run that does not end is stopped", async () => {
  const { stdout, stderr, status } = await binade("compare", "stuck.mjs", "--precisions=f16", "--timeout=1", "late");
  // On a busy machine it may be stopped before its import, which goes to standard error.
  expect(stdout + stderr).toMatch(/was stopped after \d+ s/);
  expect(status).not.toBe(0);
});

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // With no init process to reap it, an orphan stays as a zombie.
    return process.platform !== "linux" || !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

test.concurrent("Ctrl-C leaves no process behind", async () => {
  const { child, ended } = start(["compare", "stuck.mjs", "pids.json"]);
  await vi.waitUntil(() => existsSync(join(folder, "pids.json")), 60_000);
  const pids = JSON.parse(readFileSync(join(folder, "pids.json"), "utf8"));
  expect(pids.map(isRunning)).toEqual([true, true]);

  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
  await vi.waitUntil(() => !pids.some(isRunning), 5000);
});

test.concurrent.each([
  [["missing.ts"], "cannot find the file missing.ts"],
  [["plain.js"], 'plain.js never imports "float"'],
  [["plain.js", "--digits=six"], "must be a whole number"],
  [["plain.js", "--precisions=f80"], 'no precision "f80"'],
  [["plain.js", "--tolerance=-1"], "not negative"],
  [["plain.js", "--ignore=("], "Invalid regular expression"],
  [["plain.js", "--digit=6"], "unknown option '--digit=6'"],
])("compare %j is a mistake", async (args, message) => {
  const { stdout, stderr, status } = await binade("compare", "--json", ...args);
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
