// The proofs of f64's stages. templates/test/math/double holds the code that they print to the same bounds.
import * as exact from "@binade/exact/internal";
import { expect, test } from "vitest";
import { STAGES } from "../codegen/data/math/double/stages/index.js";
import { div, lift } from "../codegen/numerics/real.js";
import { proveStage } from "../codegen/stages/proof.js";
import { sourceOf } from "../codegen/stages/source.js";
import { steps } from "../codegen/stages/stage.js";
import { Tail } from "../codegen/stages/tail.js";

const ALL = Object.entries(STAGES).flatMap(([name, stages]) =>
  stages.map((stage, index) => [`stage ${index + 1} of ${name}`, stage] as const),
);

test.each(ALL)("%s keeps its bound, and not a thousandth of it", (name, stage) => {
  expect(proveStage(name, stage)).toBeGreaterThan(0);
  const text = stage.text.replace(/^ *error = (.*)$/m, "error = ($1) / 1000");
  expect(() => proveStage(name, { ...stage, text })).toThrow("times its bound");
});

const CONSTANTS = {
  THIRD: div(1, 3),
  LINE: new Tail(lift(exact.exp), [-(2 ** -40), 2 ** -40], 1),
  FROM_ZERO: new Tail(lift(exact.exp), [0, 2 ** -40], 1),
};

test.each([
  ["a product of 53 bits", "hi = roundToBits(x, 26) * roundToBits(x, 27)", true],
  ["a product of 54 bits", "hi = roundToBits(x, 27) * roundToBits(x, 27)", false],
  ["a sum of 53 bits", "hi = roundToPlace(x, -50) + 4", true],
  ["a sum of 54 bits", "hi = roundToPlace(x, -51) + 4", false],
  ["what a rounding took", "hi = x - roundToPlace(x, -10)", true],
  ["what a sum lost, the longer term first", "hi = lost(x, 0.1, chosen(x + 0.1))", true],
  ["what a sum lost, the shorter term first", "hi = lost(0.1, x, chosen(x + 0.1))", false],
  ["a constant that is no double", "hi = THIRD", false],
  ["a quotient", "hi = 1 / x", false],
  ["a product that overflows", "hi = x * 2 ** 1000 * 2 ** 1000", false],
  ["a quotient with no more roundings", "hi @ afterRoundings(0, 1 / x)", false],
  ["a difference from a rounding that errs", "hi @ x - offBy(1, roundToPlace(x, -10))", false],
  ["a polynomial outside its interval", "hi = LINE(x) * 2 ** -90", false],
])("%s is taken as exact: %s, %s", (name, line, isExact) => {
  const stage = steps(CONSTANTS, "x @ between(1, 1.9)", line, "lo = 0", "error = 2 ** -70");
  const prove = expect(() => proveStage(name, stage));
  (isExact ? prove.not : prove).toThrow("times its bound");
});

test.each([
  ["hi = TABLE[0]", "needs a claim"],
  ["hi = Math.sqrt(2)", "needs a claim"],
  ["hi = y", "nothing is claimed of y"],
  ["hi += 1", "cannot hold"],
  ["hi = x ** 2", "2 to a fixed integer"],
  ["hi = 2 ** x", "2 to a fixed integer"],
  ["hi = 2 ** 0.5", "2 to a fixed integer"],
  ["hi = lost(x, 0.1, x)", "the sum of the others"],
  ["hi = lost(x, 0.1, chosen(x - 0.1))", "the sum of the others"],
  ["hi = LINE(x, x)", "the square of the first"],
  ["hi = FROM_ZERO(x)", "must be a square"],
  ["x = 1", "x is defined twice"],
])("the proof refuses %s", (line, message) => {
  const stage = steps(CONSTANTS, "x @ between(1, 1.9)", line, "lo = 0", "error = 1");
  expect(() => proveStage("it", stage)).toThrow(message);
});

test("the source keeps the order of the operations, and leaves out the claims", () => {
  const { open, close } = sourceOf(steps({ C: -2 }, "if x > 0", "y @ 1", "hi = x - C - (x - 1) @ 1"));
  expect(open + close).toBe("if ((x > 0)) {\nconst hi = ((x - (-2)) - (x - 1));}");
});
