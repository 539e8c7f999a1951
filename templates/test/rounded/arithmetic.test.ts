import { mpfr, ROUNDINGS } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import { makeCases } from "../cases.js";
import { fewerIfWide, roundingOperations, speckledLists, sum, termLists } from "../references.js";
import { f, layout, onBits, oracle } from "../subject.js";
import { mismatchesInAnyRounding, rounded } from "./compare.js";

const cases = makeCases("rounded", Number(process.env.BINADE_CASES ?? 500));

function expectMpfr(list, run, reference) {
  const actual = (rounding) => onBits((...operands) => run(operands, rounding));
  const expected = (...patterns) => oracle.computeEach(reference, patterns);
  expect(mismatchesInAnyRounding(list, actual, expected)).toEqual([]);
}

describe("agrees with MPFR in every rounding", () => {
  test.each(roundingOperations(cases))("%s", (name, list, reference) => {
    expectMpfr(list, (operands, rounding) => rounded[name](...operands, rounding), reference);
  });

  test("sum", () => {
    const { one, signBit } = layout;
    const zeros = [[0n], [signBit], [0n, 0n], [0n, signBit], [signBit, signBit], [one, one | signBit]];
    expectMpfr([...zeros, ...termLists(60), ...fewerIfWide(speckledLists())], rounded.sum, sum);
  });

  test("ldexp", () => {
    const random = new Random("ldexp");
    const { bias, precision } = layout;
    for (const n of [0, 1, -1, -precision, bias, -bias, 1e9, -1e9, -bias - random.integer(1, precision)]) {
      const reference = (mode) => (result, x) => mpfr.mpfr_mul_2si(result, x, n, mode);
      expectMpfr(cases.singles.slice(0, 150), ([x], rounding) => rounded.ldexp(x, n, rounding), reference);
    }
  });
});

test("the sum of nothing is +0, and ldexp takes any integer", () => {
  expect(ROUNDINGS.map((rounding) => f.toNumber(rounded.sum([], rounding)))).toEqual([0, 0, 0, 0, 0]);
  const results = [1e300, -1e300].flatMap((n) => ["floor", "ceil"].map((way) => rounded.ldexp(f.TWO, n, way)));
  expect(results).toEqual([f.MAX, f.INFINITY, f.ZERO, f.MIN_POSITIVE_SUBNORMAL]);
});
