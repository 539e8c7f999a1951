import { mismatches, times } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { makeCases } from "./cases.js";
import { f, layout, onBits, oracle } from "./subject.js";

test.each(times(8, (round) => round))("the rounded operations agree with MPFR on seed %i", (round) => {
  const { singles, pairs, triples } = makeCases(`sweep ${round}`, 20_000);
  const operations = [
    ...["add", "sub", "mul", "div"].map((name) => [name, name, pairs]),
    ["sqrt", "sqrt", singles],
    ["mulAdd", "fma", triples],
  ];
  for (const [ours, theirs, cases] of operations) {
    const expected = (...patterns) => oracle.call(theirs, ...patterns);
    expect(mismatches(layout, cases, onBits(f[ours]), expected), ours).toEqual([]);
  }
});
