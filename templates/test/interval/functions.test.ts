import { describe, expect, test } from "vitest";
import { Draws, NAMES } from "./draws.js";
import { faultsByBruteForce, faultsOfBounds, faultsOfInclusion } from "./properties.js";
import { f, iv, show, SHOWN_EMPTY } from "./subject.js";

describe.each(NAMES)("%s", (name) => {
  test("gives the tightest bounds, by MPFR", () => {
    expect(faultsOfBounds(name, f.BITS > 64 ? 8 : 16, f.NAME)).toEqual([]);
  });

  test.runIf(f.NAME === "f16")("gives the hull of all values between", () => {
    expect(faultsByBruteForce(name, 6, 36, "brute force")).toEqual([]);
  });

  test("gives no narrower a result for a wider operand", () => {
    expect(faultsOfInclusion(name, 20, f.NAME)).toEqual([]);
  });

  test("passes on an empty operand, and a weak decoration", () => {
    const operands = new Draws(name, "decorations").operands(() => iv.between(0.25, 0.375));
    for (const [index, x] of operands.entries()) {
      if (typeof x === "number") continue;
      const { decoration, ...bounds } = iv[name](...operands);
      const weakened = { ...bounds, decoration: decoration === "trv" ? "trv" : "def" };
      expect(show(iv[name](...operands.with(index, { ...x, decoration: "def" })))).toBe(show(weakened));
      expect(show(iv[name](...operands.with(index, structuredClone(iv.EMPTY))))).toBe(SHOWN_EMPTY);
      expect(() => iv[name](...operands.with(index, f.ONE))).toThrow(
        new TypeError(
          `${name}: expected an Interval of ${f.NAME}, which from() or between() makes, got ${f.BITS > 64 ? "an object" : 1}`,
        ),
      );
    }
  });
});
