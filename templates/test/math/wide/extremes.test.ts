// Each shortcut starts at a power of two, and is at its worst just beside it.
import { mismatches, times } from "@binade/oracle/compare";
import { MathCases, patternFunction } from "@binade/oracle/math";
import { expect, test } from "vitest";
import * as extremes from "../../../lib/shared/math/wide/extremes.js";
import { f, layout } from "../../subject.js";

const { precision, bias } = layout;
const around = (exponent) => times(5, (index) => exponent + index - 2);
const negligible = precision + 8;
const EXPONENTS = [-2 * negligible, -negligible, -(negligible >> 1), 6, negligible >> 1, negligible].flatMap(around);

const bothSigns = (values) => [...values, ...values.map(f.neg)];
const powers = EXPONENTS.map((exponent) => f.ldexp(f.ONE, exponent));
const VALUES = bothSigns([
  ...powers,
  ...powers.map(f.nextDown),
  f.ZERO,
  f.MIN_POSITIVE_SUBNORMAL,
  f.MAX,
  f.INFINITY,
  f.NAN,
]);

function pairs() {
  const others = [...bothSigns([f.ONE, f.nextDown(f.TWO)]), f.ZERO, f.NEG_ZERO, f.INFINITY, f.NAN];
  // These quotients are ties between subnormals, and the angle is a hair less.
  const ties = [1, 3, 7].map((odd) => [f.ldexp(f.from(odd), -precision), f.ldexp(f.ONE, bias - 1)]);
  return [
    ...VALUES.flatMap((x) =>
      others.flatMap((other) => [
        [x, other],
        [other, x],
      ]),
    ),
    ...ties,
  ];
}

test.each(Object.keys(extremes).filter((name) => name !== "sinCos"))(
  "%s agrees with MPFR at each threshold",
  (name) => {
    const { expected } = new MathCases(layout, name, "extremes");
    // MPFR is slow to reduce the greatest angles, which take no shortcut.
    const singles = VALUES.filter((x) => !["sin", "cos", "tan"].includes(name) || f.ne(f.abs(x), f.MAX)).map((x) => [
      x,
    ]);
    const cases = (f[name].length === 2 ? pairs() : singles).map((operands) => operands.map(f.toBits));
    expect(mismatches(layout, cases, patternFunction(f, name), expected)).toEqual([]);
  },
);

test("erf agrees with MPFR on both sides of where its kernel takes the first term alone", () => {
  const { expected } = new MathCases(layout, "erf", "tiny");
  const values = times(60, (index) => f.ldexp(f.sqrt(f.from(index + 2)), -(precision >> 1) - index));
  const cases = bothSigns(values).map((x) => [f.toBits(x)]);
  expect(mismatches(layout, cases, patternFunction(f, "erf"), expected)).toEqual([]);
});

test("sinCos is sin and cos", () => {
  expect(VALUES.map((x) => f.sinCos(x))).toEqual(VALUES.map((x) => [f.sin(x), f.cos(x)]));
});

test("a structured clone gets its printing back", () => {
  expect(String(f.sin(structuredClone(f.from("1e-99"))))).toBe("1e-99");
});
