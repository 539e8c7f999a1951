import { mismatches } from "@binade/oracle/compare";
import { Layout, LAYOUTS } from "@binade/oracle/layout";
import { MATH_NAMES, MathCases, takesInteger } from "@binade/oracle/math";
import { mathModal } from "@binade/oracle/math-reference";
import { Oracle, ROUNDINGS } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";
import * as exact from "../dist/internal.js";

const COUNT = Number(process.env.BINADE_CASES ?? 60);

function formatOf(layout) {
  return exact.encodedFormat(layout.bits - layout.precision, layout.precision);
}

/** The function of this name from patterns of one layout to a pattern of another. */
function onBits(name, from, to, rounding) {
  return (...operands) => {
    const args = operands.map((x, index) =>
      takesInteger(name) && index ? Number(x) : exact.decode(x, formatOf(from)),
    );
    return exact.encode([exact[name](...args, { ...formatOf(to), rounding })].flat()[0], formatOf(to));
  };
}

describe.each(Object.entries(LAYOUTS))("math in %s", (_, layout) => {
  test.each(MATH_NAMES)("%s agrees with MPFR", (name) => {
    const cases = new MathCases(layout, name, "exact");
    expect(mismatches(layout, cases.mixed(COUNT), onBits(name, layout, layout), cases.expected)).toEqual([]);
  });
});

// Here arguments are often ties of the result's format, and so are many logarithms, roots and factorials.
describe.each([
  [LAYOUTS.bf16, new Layout(15, 7)],
  [LAYOUTS.f16, new Layout(8, 2)],
  [LAYOUTS.f32, new Layout(8, 4)],
])("math from $precision bits to fewer", (from, to) => {
  const [source, target] = [new Oracle(from), new Oracle(to)];

  test.each(MATH_NAMES.filter((name) => !takesInteger(name)))("%s agrees with MPFR in every rounding", (name) => {
    const cases = new MathCases(from, name, "narrowing").mixed(2 * COUNT);
    const rounding = (operands) => ROUNDINGS[Number(operands.reduce((a, b) => a + b) % 5n)];
    const actual = (...operands) => onBits(name, from, to, rounding(operands))(...operands);
    const expected = (...operands) =>
      target.computeEach((mode) => (result) => mathModal(name)(mode)(result, ...source.load(operands)), [])[
        rounding(operands)
      ];
    expect(mismatches(from, cases, actual, expected)).toEqual([]);
  });
});
