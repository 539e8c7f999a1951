import { mismatches, times } from "@binade/oracle/compare";
import { MATH, MATH_NAMES, MathCases, patternFunction } from "@binade/oracle/math";
import { numberReference } from "@binade/oracle/math-reference";
import { describe, expect, test } from "vitest";
import { f, layout } from "../subject.js";

const IS_SMALL = layout.bits <= 16;
const IS_WIDE = layout.bits > 64;
const COUNT = Number(process.env.BINADE_CASES ?? (IS_WIDE ? 20_000 : IS_SMALL ? 200_000 : 1_000_000));

function expectMpfr(name, makeCases) {
  const cases = new MathCases(layout, name, "sweep");
  expect(mismatches(layout, makeCases(cases), patternFunction(f, name), cases.expected)).toEqual([]);
}

/** The same check on doubles, as patterns would take most of the time. */
function expectMpfrOnNumbers(name) {
  const cases = new MathCases(layout, name, "sweep");
  const expected = numberReference(layout, name);
  const isPower = (index) => MATH[name].second === "integer" && index === 1;
  const wrong = [];
  for (let count = 0; count < COUNT && wrong.length < 5; count++) {
    const args = cases.numbers(count % 2 ? "whole" : "usual").map((x, index) => (isPower(index) ? x : f.fromNumber(x)));
    const operands = args.map((x, index) => (isPower(index) ? x : f.toNumber(x)));
    const result = f[name](...args);
    const actual = f.toNumber(Array.isArray(result) ? result[0] : result);
    if (!Object.is(actual, expected(...operands))) wrong.push({ operands, actual, expected: expected(...operands) });
  }
  expect(wrong).toEqual([]);
}

describe.each(MATH_NAMES)(`${f.NAME} %s agrees with MPFR`, (name) => {
  if (IS_SMALL && !MATH[name].second) {
    test("on every input", () => expectMpfr(name, () => times(2 ** layout.bits, (index) => [BigInt(index)])));
    return;
  }

  test(`on ${COUNT} inputs, half from 0.1 to 10 and half from the whole domain`, () => {
    if (IS_WIDE) expectMpfr(name, (cases) => times(COUNT, (index) => (index % 2 ? cases.whole() : cases.usual())));
    else expectMpfrOnNumbers(name);
  });

  test("on hard inputs", () => expectMpfr(name, (cases) => times(COUNT / (IS_WIDE ? 4 : 50), () => cases.hard())));
});
