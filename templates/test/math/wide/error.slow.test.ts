import { expect, test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import { measure } from "./balls.js";

test.each(FAST_NAMES)("%s errs by no more than its ball's radius", (name) => {
  const results = measure(name, ["usual", "whole", "hard"], 2000);
  expect(results.length).toBeGreaterThan(2000);
  expect(results.filter(({ error, radius }) => !(error <= radius))).toEqual([]);
});
