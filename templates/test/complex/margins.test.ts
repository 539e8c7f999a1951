// Products and quotients whose distance from a tie runs from well above the error of a fast path to well below it.
import { times } from "@binade/oracle/compare";
import { complexReference } from "@binade/oracle/complex";
import { Inputs } from "@binade/oracle/inputs";
import { expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { onParts } from "./subject.js";

const { precision } = layout;
const SCALE = 1n << BigInt(2 * precision);

/** A tie that is within a last place of a long positive integer. */
function tieBeside(integer) {
  const dropped = BigInt(integer.toString(2).length - precision - 1);
  return ((integer >> dropped) | 1n) << dropped;
}

/** For a + bi and c + di: the number near `b` that makes the real part of the result a tie. */
const ONTO_TIE = {
  mul: (a, b, c, d) => (a * c - tieBeside(a * c - b * d)) / d,
  div(a, b, c, d) {
    const norm = c * c + d * d;
    const tie = tieBeside(((a * c + b * d) * SCALE) / norm);
    return ((tie * norm) / SCALE - a * c) / d;
  },
};

test.runIf(precision >= 53).each(Object.keys(ONTO_TIE))("%s rounds a part that is nearly a tie", (name) => {
  const inputs = new Inputs(layout, `margins ${name}`);
  const significand = () => inputs.fraction() | (1n << BigInt(precision - 1));
  const cases = times(200, () => {
    // Rounding b to the format moves the part off the tie, by about 4^-gap of a last place.
    const gap = BigInt(inputs.random.integer(8, 26));
    const [a, b, c, d] = [gap, 0n, gap, 0n].map((places) => significand() << places);
    return [a, ONTO_TIE[name](a, b, c, d), c, d].map((part) => f.toBits(f.from(part)));
  });
  const [actual, reference] = [onParts(name), complexReference(layout, name)];
  for (const parts of cases) expect(actual(...parts)).toEqual(reference(...parts));
});
