import { MATH_NAMES } from "@binade/oracle/math";
import { expect, test } from "vitest";
import { measure } from "./balls.js";

test.each(MATH_NAMES)("%s errs by no more than its ball's radius", (name) => {
  const results = measure(name, ["usual", "whole", "hard"], 2000);
  expect(results.length).toBeGreaterThan(2000);
  expect(results.filter(({ error, radius }) => !(error <= radius))).toEqual([]);
});
