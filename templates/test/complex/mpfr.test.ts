import { COMPLEX_NAMES } from "@binade/oracle/complex";
import { expect, test } from "vitest";
import * as counted from "../../lib/complex/index.js";
import { countFallbacks } from "../math/count-fallbacks.js";
import { complexMismatches } from "./compare.js";
import { c } from "./subject.js";

test.each(COMPLEX_NAMES)("%s agrees with MPFR, by its fast path and by exact", (name) => {
  expect(complexMismatches(name, 32)).toEqual([]);
});

test("ordinary operands, on the axes too, take the fast paths", () => {
  const operands = ["0.3+0.7i", "-1.7+0.1i", "2.3-3.1i", "0.7+0i", "-0-1.3i"].map(c.parse);
  const [w, addend] = ["0.9-0.6i", "0.1+0.2i"].map(c.parse);
  const names = COMPLEX_NAMES.filter((name) => name !== "fromPolar");
  const isSlow = (name) => operands.some((z) => countFallbacks(() => counted[name](z, w, addend)) > 0);
  expect(names.filter((name) => name !== "powi").filter(isSlow)).toEqual([]);
  expect(countFallbacks(() => [counted.powi(w, 5), counted.fromPolar(w.re, w.im)])).toBe(0);
});
