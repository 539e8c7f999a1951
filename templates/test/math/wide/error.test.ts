import { describe, expect, test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import { measure } from "./balls.js";

describe.each(FAST_NAMES)("%s before rounding", (name) => {
  test("errs by no more than its ball's radius", () => {
    const results = measure(name, ["usual", "whole", "hard"], 30);
    expect(results.length).toBeGreaterThan(30);
    expect(results.filter(({ error, radius }) => !(error <= radius))).toEqual([]);
  });

  test("has a radius under 2^-16 of the last place", () => {
    const results = measure(name, ["usual", "whole"], 15);
    expect(results.length).toBeGreaterThan(10);
    expect(results.filter(({ radius }) => !(radius < 2 ** -16))).toEqual([]);
  });
});
