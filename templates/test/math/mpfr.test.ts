import { mismatches } from "@binade/oracle/compare";
import { MATH_NAMES, MathCases, patternFunction } from "@binade/oracle/math";
import { gammaSign } from "@binade/oracle/math-reference";
import { expect, test } from "vitest";
import { f, layout, onBits, oracle } from "../subject.js";

// MPFR takes longer the wider the format is.
const COUNT = Number(process.env.BINADE_CASES ?? 20_000 / Math.max(layout.bits, 32));

test.each(MATH_NAMES)("%s agrees with MPFR", (name) => {
  const cases = new MathCases(layout, name, "package");
  expect(mismatches(layout, cases.mixed(COUNT), patternFunction(f, name), cases.expected)).toEqual([]);
});

test.each(["sin", "cos"])("sinCos gives MPFR's %s", (name) => {
  const cases = new MathCases(layout, name, "sinCos");
  const actual = onBits((x) => f.sinCos(x)[name === "sin" ? 0 : 1]);
  expect(mismatches(layout, cases.mixed(COUNT), actual, cases.expected)).toEqual([]);
});

test("lnGamma gives the sign of gamma", () => {
  const cases = new MathCases(layout, "gamma", "sign").mixed(COUNT);
  const actual = (x) => f.lnGamma(f.fromBits(x))[1];
  expect(mismatches(layout, cases, actual, (x) => gammaSign(oracle, x))).toEqual([]);
});
