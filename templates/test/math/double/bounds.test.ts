import { MATH_NAMES } from "@binade/testing/math";
import { expect, test } from "vitest";
import { measure } from "./measure.js";

const CASES = 1500;

test.each(MATH_NAMES)("before rounding, %s errs by less than its bound", (name) => {
  const { balls, share, args } = measure(name, CASES);
  expect(balls).toBeGreaterThan(CASES / 4);
  expect(share, `${name}(${args})`).toBeLessThan(1);
});
