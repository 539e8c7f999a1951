import { describe, expect, test } from "vitest";
import { NAMES } from "./draws.js";
import { faultsByBruteForce, faultsOfBounds, faultsOfInclusion } from "./properties.js";
import { f } from "./subject.js";

describe.each(NAMES)("%s", (name) => {
  test("gives the tightest bounds, by MPFR", () => {
    expect(faultsOfBounds(name, f.BITS > 64 ? 100 : 400, "sweep").slice(0, 3)).toEqual([]);
  });

  test.runIf(f.BITS === 16)("gives the hull of all values between", () => {
    expect(faultsByBruteForce(name, 20, 1000, "sweep").slice(0, 3)).toEqual([]);
  });

  test("gives no narrower a result for a wider operand", () => {
    expect(faultsOfInclusion(name, f.BITS > 64 ? 200 : 2000, "sweep").slice(0, 3)).toEqual([]);
  });
});
