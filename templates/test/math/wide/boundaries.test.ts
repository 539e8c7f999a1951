// Where one table entry or method gives way to the next, a polynomial is at the end of its interval and an index at the
// end of its range. Random arguments do not land there.
import { mismatches, times } from "@binade/oracle/compare";
import { MathCases, patternFunction } from "@binade/oracle/math";
import { expect, test } from "vitest";
import { countFallbacks, f } from "../count-fallbacks.js";
import { layout } from "../../subject.js";

/** `step` times each number that lies halfway between two integers, from `first` to `last`. */
const between = (first, last, step) => times(last - first, (index) => f.mul(f.from(first + index + 0.5), step));

const binades = (first, count) => times(count, (index) => f.ldexp(f.ONE, first + index));
const bothSigns = (values) => [...values, ...values.map(f.neg)];

const BOUNDARIES = {
  exp: between(-2, 129, f.ldexp(f.LN_2, -7)),
  expm1: bothSigns(binades(-5, 3)),
  ln: [...between(171, 341, f.ldexp(f.ONE, -8)).map(f.recip), f.from(0.75), f.from(1.5)],
  ln1p: bothSigns(binades(-10, 3)),
  // From 128 up, each binade has another shift of Payne and Hanek's window.
  tan: [...between(-2, 129, f.ldexp(f.PI, -8)), ...bothSigns(binades(6, 32))],
  atan: [...between(0, 64, f.ldexp(f.ONE, -6)), f.ONE],
  erfc: bothSigns(binades(-1, 6).flatMap((binade) => times(4, (piece) => f.mul(binade, f.from(1 + piece / 4))))),
  lnGamma: [...between(-66, 66, f.ONE), ...binades(5, 2)],
};

test.each(Object.keys(BOUNDARIES))("%s is right on both sides of each boundary, with no fallback", (name) => {
  const { expected } = new MathCases(layout, name, "boundaries");
  const cases = BOUNDARIES[name].flatMap((x) => [f.nextDown(x), x, f.nextUp(x)]).map((x) => [f.toBits(x)]);
  const run = () => expect(mismatches(layout, cases, patternFunction(f, name), expected)).toEqual([]);
  expect(countFallbacks(run)).toBe(0);
});
