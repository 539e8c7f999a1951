// The kernels decide almost every case themselves, and hand over the rest.
import { mismatches, times } from "@binade/oracle/compare";
import { MATH, MATH_NAMES, MathCases, patternFunction, takesInteger } from "@binade/oracle/math";
import { Random } from "@binade/oracle/random";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import { countFallbacks, f } from "../count-fallbacks.js";
import { layout } from "../../subject.js";

const CALLS = 12_000;
const random = new Random("fallbacks");
const anyFinite = () =>
  layout.pack(random.boolean(), random.integer(0, 2 * layout.bias), random.bits(layout.precision - 1));
const usual = () => f.toBits(f.fromNumber(0.1 + 9.9 * random.fraction())) | random.bits(layout.precision - 53);

test.each([
  ["from 0.1 to 10", usual],
  ["of any size", anyFinite],
])("under 1 in 10,000 arguments %s falls back", (_, make) => {
  const values = times(CALLS + 1, () => f.fromBits(make()));
  const frequent = FAST_NAMES.filter((name) => {
    const second = (index) => (MATH[name].second === "integer" ? (index % 21) - 10 : values[index + 1]);
    return countFallbacks(() => times(CALLS, (index) => f[name](values[index], second(index)))) >= CALLS / 10_000;
  });
  expect(frequent).toEqual([]);
});

test.each([
  ["exp", [0], 1],
  ["ln", [1], 0],
  ["log2", [1024], 10],
  ["log10", [1000], 3],
  ["log", [81, 3], 4],
  ["pow", [2, 10], 1024],
  ["pow", [-2, 3], -8],
  ["pow", [9, 0.5], 3],
  ["pow", [-0, -3], -Infinity],
  ["pow", [-0, 0.5], 0],
  ["powr", [-0, 3], 0],
  ["log", [2, 0], -0],
  ["atan2", [-0, 0], -0],
  ["cbrt", [-27], -3],
  ["hypot", [3, 4], 5],
  ["sin", [-0], -0],
  ["acos", [1], 0],
  ["gamma", [5], 24],
  ["lnGamma", [1], 0],
  ["lnGamma", [2], 0],
])("%s of %j is %d, with no fallback", (name, operands, expected) => {
  const run = () => expect(f.toNumber([f[name](...operands.map(f.fromNumber))].flat()[0])).toBe(expected);
  expect(countFallbacks(run)).toBe(0);
});

test.each(["sin", "cos", "tan"])("%s needs no fallback beside a multiple of π/2, or at MAX", (name) => {
  const cases = new MathCases(layout, name, "right angles");
  const patterns = [f.FRAC_PI_2, f.PI, f.TAU, f.mul(f.PI, f.from(1e6)), f.MAX, f.MIN].map((x) => [f.toBits(x)]);
  const run = () => expect(mismatches(layout, patterns, patternFunction(f, name), cases.expected)).toEqual([]);
  expect(countFallbacks(run)).toBe(0);
});

test("a tie is handed over, and goes to the even side", () => {
  // An odd integer with one bit more than the format lies halfway between two values.
  const ties = times(layout.precision, (n) => [3, 5, 7].map((base) => ({ base, n, power: BigInt(base) ** BigInt(n) })));
  const { base, n, power } = ties.flat().find((tie) => tie.power.toString(2).length === layout.precision + 1);
  const even = power % 4n === 1n ? power - 1n : power + 1n;
  expect(countFallbacks(() => expect(f.toBigInt(f.powi(f.from(base), n))).toBe(even))).toBe(1);
});

test("without WebAssembly the bits are the same", () => {
  const results = (api, calls) => calls.map(([name, x, n]) => String(api[name](api.from(x), n ? n : api.PI)));
  const calls = [...MATH_NAMES, "sinCos"].map((name) => [
    name,
    name === "acosh" ? "1.7" : "0.7",
    takesInteger(name) && 5,
  ]);
  const script = `
    delete globalThis.WebAssembly;
    const api = await import("${new URL("../../../dist/index.js", import.meta.url)}");
    console.log(JSON.stringify((${results})(api, ${JSON.stringify(calls)})));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
  expect(JSON.parse(output)).toEqual(results(f, calls));
});

test.each([...MATH_NAMES, "sinCos"])("%s refuses what is not its own Float", (name) => {
  expect(() => f[name](1, takesInteger(name) ? 1 : f.ONE)).toThrow(TypeError);
  if (MATH[name]?.second === "float") expect(() => f[name](f.ONE, 1)).toThrow(TypeError);
});
