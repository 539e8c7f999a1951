import { MATH_NAMES, MathCases, takesInteger } from "@binade/oracle/math";
import { expect, test } from "vitest";
import * as f from "../../lib/index.js";
import * as bounds from "../../lib/rounded/bounds.js";
import * as rounded from "../../lib/rounded/index.js";
import { layout } from "../subject.js";

const COUNT = 4000 / Math.max(layout.bits, 32);

// math.test.ts holds the two roundings to MPFR.
test.each(MATH_NAMES)("the bounds of %s are its results rounded down and up", (name) => {
  const show = (result) => f.toBits(Array.isArray(result) ? result[0] : result);
  const ends = { low: f.NAN, high: f.NAN };
  for (const [x, y] of new MathCases(layout, name, "ends").mixed(COUNT)) {
    const second = y === undefined ? [] : [takesInteger(name) ? Number(y) : f.fromBits(y)];
    const args = [f.fromBits(x), ...second];
    bounds[name](...args, ends);
    const actual = [ends.low, ends.high].map(show).join();
    const expected = ["floor", "ceil"].map((rounding) => show(rounded[name](...args, rounding))).join();
    if (actual !== expected) expect.fail(`${name}(${args}) is in [${expected}], not [${actual}]`);
  }
});
