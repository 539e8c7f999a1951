import { mismatches } from "@binade/testing/compare";
import { LAYOUTS } from "@binade/testing/layout";
import { MATH_NAMES, MathCases } from "@binade/testing/math";
import { describe, expect, test } from "vitest";
import * as exact from "../dist/internal.js";

describe.each(Object.entries(LAYOUTS))("math in %s", (_, layout) => {
  const format = exact.encodedFormat(layout.bits - layout.precision, layout.precision);

  test.each(MATH_NAMES)("%s agrees with MPFR", (name) => {
    const cases = new MathCases(layout, name, "exact");
    const actual = (...operands) => {
      const args = operands.map((x, index) => (name === "powi" && index === 1 ? Number(x) : exact.decode(x, format)));
      return exact.encode([exact[name](...args, format)].flat()[0], format);
    };
    expect(mismatches(layout, cases.mixed(100), actual, cases.expected)).toEqual([]);
  });
});
