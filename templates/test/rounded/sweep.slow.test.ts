import { times } from "@binade/oracle/compare";
import { MATH, MATH_NAMES, MathCases } from "@binade/oracle/math";
import { expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { mathMismatches } from "./compare.js";

const COUNT = Number(process.env.BINADE_CASES ?? (layout.bits > 64 ? 4000 : 20_000));

test.each(MATH_NAMES)(`${f.NAME} %s agrees with MPFR in every rounding`, (name) => {
  const cases = new MathCases(layout, name, "rounded sweep");
  const isExhaustive = layout.bits <= 16 && !MATH[name].second;
  const list = isExhaustive ? times(2 ** layout.bits, (index) => [BigInt(index)]) : cases.mixed(COUNT);
  expect(mathMismatches(name, list, cases)).toEqual([]);
});
