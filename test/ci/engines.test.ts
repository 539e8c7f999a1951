// The same seeded calls give the same bits on every engine, with WebAssembly and without. The Node that runs this file
// is the yardstick, and the packages' own tests hold that one to MPFR.
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { MATH } from "../../codegen/catalogue/index.js";
import { formsOf } from "../../codegen/catalogue/names.js";
import { ROOT } from "../../codegen/paths.js";
import { PITFALLS } from "./engines/pitfalls.js";
import type { Report } from "./engines/report.js";
import { REPORTING } from "./engines/subjects.js";
import { type Visit, visitInChromium, visitInFirefox } from "./support/browsers.js";
import { postedByPage, posting, runtime } from "./support/engines.js";
import { inHermes, inQuickJS, type Interpret } from "./support/interpreters.js";
import { ENTRIES, PRECISIONS, readJson } from "./support/repository.js";
import { scratchFolder, shell } from "./support/shell.js";
import { serveWorker } from "./support/workerd.js";

const scratch = scratchFolder();
const NO_WEBASSEMBLY = "script-src 'self'";
const INTERPRETED_CALLS = 30;
let expected: Report;

function bundle(file: string, code: string, options = {}) {
  const stdin = { contents: REPORTING + code, resolveDir: import.meta.dirname };
  return build({ stdin, bundle: true, format: "esm", target: "es2022", outfile: join(scratch, file), ...options });
}

async function inRuntime(command: string, ...flags: string[]): Promise<Report> {
  await shell(scratch, { DO_NOT_TRACK: "1" })(command, ...flags, "runtime.mjs");
  return readJson(scratch, "report.json");
}

function inBrowser(visit: Visit, policy?: string) {
  return postedByPage(visit, readFileSync(join(scratch, "page.js"), "utf8"), scratch, policy) as Promise<Report>;
}

/** Makes every call in a Worker's handler. */
async function inWorker(date?: string): Promise<Report> {
  const handler = "export default { fetch: () => Response.json(report()) };";
  await bundle("worker.mjs", handler);
  const { url, stop } = await serveWorker(scratch, date);
  onTestFinished(stop);
  return (await fetch(url)).json();
}

/** An engine with no compiler and no WebAssembly makes only the first calls of each export. */
async function interpreted(interpret: Interpret): Promise<Report> {
  await bundle("script.js", `print(JSON.stringify(report(${INTERPRETED_CALLS})));`, { format: "iife" });
  return JSON.parse(await interpret(readFileSync(join(scratch, "script.js"), "utf8"), scratch));
}

/** The exports whose work can take more than `bits` bits, on the arguments that are drawn. */
function mayOutgrow(bits: number) {
  if (bits === Infinity) return [];
  if (bits >= 2 ** 20) return ["f256/array exactDot"];
  const angles = MATH.filter(({ takesAngle }) => takesAngle).flatMap(({ name }) => Object.values(formsOf(name)));
  return [
    ...["exactDot", "exactSum"].map((name) => `f256/array ${name}`),
    ...["toBigInt", "toFixed", "toNiceString"].map((name) => `f256 ${name}`),
    ...["f256", "f256/strict", "f256/rounded", "f256/interval"].flatMap((entry) =>
      angles.map((name) => `${entry} ${name}`),
    ),
    "f256/rounded toFixed",
    "f128/array exactDot",
  ];
}

/** Each call gives what it does on Node; or `Limit`, where it truly takes more than the engine's BigInt has `bits`. */
function expectSameBits({ lines, pitfalls }: Report, bits = Infinity, calls = Infinity) {
  const outcomes = (results: string[]) => Object.fromEntries(PITFALLS.map(([name], index) => [name, results[index]]));
  const right = PITFALLS.map(([, , result, needed = 0]) => (needed > bits ? "Limit" : result));
  expect.soft(outcomes(pitfalls)).toEqual(outcomes(right));

  expect(Object.keys(lines).sort()).toEqual(Object.keys(expected.lines).sort());
  const isRefused = (name: string, line: string) =>
    mayOutgrow(bits).includes(name) && / throws FloatError .* a longer BigInt than the engine has/.test(line);
  const differences = Object.entries(expected.lines).flatMap(([name, wanted]) => {
    const got = lines[name];
    const index = wanted.slice(0, calls).findIndex((line, at) => line !== got[at] && !isRefused(name, got[at]));
    return index < 0 ? [] : [{ name, wanted: wanted[index], got: got[index] }];
  });
  expect(differences).toEqual([]);
}

beforeAll(async () => {
  // Node and Bun load the packages themselves, as they do for users.
  symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  await bundle(
    "runtime.mjs",
    `import { writeFileSync } from "node:fs"; writeFileSync("report.json", JSON.stringify(report()));`,
    { external: ["node:fs", ...ENTRIES] },
  );
  await bundle("page.js", posting("report()"));
  expected = await inRuntime(process.execPath);
});

describe(`the cases, on Node ${process.versions.node}`, () => {
  test("cover every export of every entry", () => {
    expect(expected.withoutCase).toEqual([]);

    // That one exports nothing.
    const entries = ENTRIES.map((entry) => entry.slice("@binade/".length)).filter((entry) => entry !== "math/install");
    expect(new Set(Object.keys(expected.lines).map((key) => key.split(" ")[0]))).toEqual(new Set(entries));
  });

  test("call each one as it is meant to be called", () => {
    const isMisused = (lines: string[]) =>
      !lines.some((line) => line.includes(" gives ")) || lines.some((line) => / throws (?!FloatError)/.test(line));
    const misused = Object.entries(expected.lines).filter(([, lines]) => isMisused(lines));
    expect(misused.map(([name, lines]) => [name, lines.find((line) => / throws (?!FloatError)/.test(line))])).toEqual(
      [],
    );
  });

  test("start kernels", () => {
    expect(expected.kernels.started).toBe(expected.kernels.tried);
    expect(expected.kernels.started).toBeGreaterThan(PRECISIONS.length);
  });
});

describe("the same bits", { timeout: 400_000 }, () => {
  test.each([
    ["Node 24", () => inRuntime(runtime("node", "node/bin")), Infinity],
    ["Bun", () => inRuntime(runtime("bun"), "--no-install"), Infinity],
    ["Bun 1.3", () => inRuntime(runtime("bun", "bun-1.3/bin"), "--no-install"), 2 ** 20],
    ["Chromium", () => inBrowser(visitInChromium), Infinity],
    ["Firefox", () => inBrowser(visitInFirefox), 2 ** 20],
  ])("come from %s, where every kernel starts with no await", async (_, run, bits) => {
    const report = await run();
    expectSameBits(report, bits);
    expect(report.kernels).toEqual(expected.kernels);
  });

  test("come from a handler in workerd, where every kernel starts with nothing left to compile", async () => {
    const report = await inWorker();
    expectSameBits(report);
    expect(report.kernels).toEqual({ tried: 0, started: expected.kernels.started });
  });

  test("come from Node with WebAssembly removed", async () => {
    const report = await inRuntime(process.execPath, "--import=data:text/javascript,delete globalThis.WebAssembly");
    expectSameBits(report);
    expect(report.kernels).toEqual({ tried: 0, started: 0 });
  });

  test.each([
    ["QuickJS", inQuickJS, 2 ** 20],
    ["Hermes", inHermes, 2 ** 16],
  ])("come from %s", async (_, interpret, bits) => {
    expectSameBits(await interpreted(interpret), bits, INTERPRETED_CALLS);
  });

  test.each([
    ["Chromium", visitInChromium, Infinity],
    ["Firefox", visitInFirefox, 2 ** 20],
  ])("come from %s under a policy that forbids WebAssembly", async (_, visit, bits) => {
    const report = await inBrowser(visit, NO_WEBASSEMBLY);
    expectSameBits(report, bits);
    // A refused kernel is not tried again: each try costs time, and reports a violation.
    expect(report.kernels.started).toBe(0);
    expect(report.kernels.tried).toBeGreaterThan(0);
    expect(report.kernels.tried).toBeLessThanOrEqual(expected.kernels.tried);
  });
});

test("f16 agrees with Math.f16round and Float16Array on Node 24", async () => {
  const run = shell(import.meta.dirname);
  expect(await run(runtime("node", "node/bin"), "--version")).toMatch(/^v24\./);

  const results = JSON.parse(await run(runtime("node", "node/bin"), "programs/float16.js"));
  expect(results).toHaveLength(6);
  for (const { name, compared, differing } of results) {
    expect(compared, name).toBeGreaterThanOrEqual(2 ** 16);
    expect(differing, name).toEqual([]);
  }
});
