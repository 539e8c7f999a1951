import { times } from "@binade/oracle/compare";
import { MathCases, takesInteger } from "@binade/oracle/math";
import { describe, expect, test } from "vitest";
import * as enclosures from "../../../lib/shared/math/double/enclosures.js";
import { FAST_NAMES } from "../fast-names.js";
import { countFallbacks, f } from "../count-fallbacks.js";
import { layout } from "../../subject.js";

const CALLS = 100_000;

describe.each(FAST_NAMES)("%s", (name) => {
  const cases = new MathCases(layout, name, "fallbacks");

  test.each(["usual", "whole"])("falls back for under 1 in 10,000 of the %s range", (range) => {
    const count = countFallbacks(() => {
      for (let call = 0; call < CALLS; call++) f[name](...cases.numbers(range));
    });
    expect(count).toBeLessThan(CALLS / 10_000);
  });

  test("does not fall back for zeros, ones, infinities or NaN", () => {
    const values = [0, -0, 1, -1, Infinity, -Infinity, NaN];
    const seconds = takesInteger(name) ? [0, 1, -1] : values;
    expect(countFallbacks(() => values.forEach((x) => seconds.forEach((y) => f[name](x, y))))).toBe(0);
  });
});

test.each([
  ["pow", [2, 10], 1024],
  ["pow", [10, 23], 1e23],
  ["pow", [-3, 34], Number(3n ** 34n)],
  ["powi", [2 ** 27 - 1, 2], Number((2n ** 27n - 1n) ** 2n)],
  ["exp2", [-1074], Number.MIN_VALUE],
  ["log2", [8], 3],
  ["log10", [1e22], 22],
  ["log", [81, 3], 4],
  ["hypot", [3, 4], 5],
  ["cbrt", [-27], -3],
  ["cbrt", [-27 * Number.MIN_VALUE], -3 * 2 ** -358],
  ["gamma", [5], 24],
  ["gamma", [15], 87178291200],
  // Γ(1 - t) is 1 + 0.577 t. This is in the last row of the table.
  ["gamma", [1 - 2 ** -53], 1],
  ["sin", [Math.PI], 1.2246467991473532e-16],
])("%s of %j needs no fallback", (name, args, expected) => {
  expect(countFallbacks(() => expect(f[name](...args)).toBe(expected))).toBe(0);
});

test.each(Object.keys(enclosures))("the stages of %s round 9 in 10 of the usual range", (name) => {
  const cases = new MathCases(layout, name, "stages");
  const calls = times(2000, () => cases.numbers("usual")).filter((args) => !Number.isNaN(f[name](...args)));
  const rounded = calls.filter((args) => {
    const y = {};
    return enclosures[name](...args, y) && y.hi + (y.lo - y.error) === y.hi + (y.lo + y.error);
  });
  expect(rounded.length).toBeGreaterThan(0.9 * calls.length);
});
