// BigInt is some ten times slower than the fast paths, so an ordinary call must not need it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { everyCall } from "../bench/calls/index.js";
import { FORMATS } from "../codegen/formats.js";
import { copyWithSpy, spy, withSpy } from "./bigint-spy.js";

const OPERANDS = [
  ["0.3", "1.7", "6.1"],
  ["0.5", "3", "8"],
  ["0", "1.7", "6.1"],
  ["0.3", "0", "0"],
  ["0", "0", "0"],
];

const folder = mkdtempSync(join(tmpdir(), "binade-bigint-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
for (const { name } of FORMATS) copyWithSpy(name, join(folder, name));
const load = (entry: string) => createRequire(import.meta.url)(join(folder, entry, "index.js"));

/** How many bigints a call meets. Only `./strict` may refuse an operand, and then its message is text. */
function countBigInts({ name, run }, args) {
  try {
    // The first call may set something up.
    const result = run(...args);
    if (name.startsWith("strict") && (result === undefined || result.ok === false)) return 0;
  } catch (error) {
    if (error.name === "FloatError" && /^strict|clamp/.test(name)) return 0;
    throw error;
  }
  spy.count = 0;
  run(...args);
  return spy.count;
}

test.each([
  ["BigInt(1)", true],
  ["[1n]", true],
  ["big < 2", true],
  ["-big", true],
  ["big += big", true],
  ["new DataView(new ArrayBuffer(8)).getBigUint64(0)", true],
  ["Math.abs(-1) * 2", false],
])("the spy tells whether %s meets a bigint", (code, meets) => {
  const run = new Function("big", withSpy(code));
  expect(countBigInts({ name: code, run }, [1n]) > 0).toBe(meets);
});

test.each(FORMATS.map(({ name }) => name))("in %s, only text and bigints go through BigInt", async (format) => {
  const api = load(format);
  const calls = await everyCall(format, format === "f128" ? "f256" : "f128", load);
  const operandsWithBigInt = (call) =>
    OPERANDS.filter((texts) => countBigInts(call, call.args(...texts.map(api.parse))) > 0);

  expect(operandsWithBigInt(calls.find(({ name }) => name === "toExact"))).not.toEqual([]);
  const found = calls
    .filter(({ isHeavy }) => !isHeavy)
    .flatMap((call) => operandsWithBigInt(call).map((texts) => `${call.name} on ${texts}`));
  expect(found).toEqual([]);
});

test.each([
  ["f128", "f256"],
  ["f256", "f128"],
])("in %s, nor do the arrays of %s, or a constraint's from of its values", (format, otherFormat) => {
  const [{ FloatArray }, { Positive }] = ["array", "strict"].map((entry) => load(`${format}/${entry}`));
  const others = load(`${otherFormat}/array`).FloatArray.from(["0.3"]);
  expect(countBigInts({ name: "FloatArray.from", run: FloatArray.from }, [others])).toBe(0);
  expect(countBigInts({ name: "Positive.from", run: Positive.from }, [others.get(0)])).toBe(0);
});
