import { MODE, ROUNDINGS } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { mpfrDigits, samples, significant } from "../text/reference.js";
import { rounded } from "./compare.js";

test.each(["nearestEven", "trunc", "floor", "ceil"])("digits rounded by %s are MPFR's", (rounding) => {
  const random = new Random("counts");
  for (const pattern of samples("rounded", 50)) {
    const x = f.fromBits(pattern);
    const count = random.integer(1, 40);
    // The reference takes the magnitude.
    const mirrored = { floor: MODE.ceil, ceil: MODE.floor }[pattern >= layout.signBit && rounding];
    const { digits, point } = mpfrDigits(pattern, count, mirrored ?? MODE[rounding]);
    const texts = [rounded.toPrecision(x, count, rounding), rounded.toExponential(x, count - 1, rounding)];
    if (point > 0 && point <= count) texts.push(rounded.toFixed(x, count - point, rounding));
    for (const text of texts) expect(significant(text)).toEqual({ digits: digits.replace(/0+$/, ""), point });
  }
});

test.each([
  ["2.5", 0, ["2", "3", "2", "2", "3"]],
  ["-2.5", 0, ["-2", "-3", "-2", "-3", "-2"]],
  ["0.125", 2, ["0.12", "0.13", "0.12", "0.12", "0.13"]],
  ["0x1p-10", 2, ["0.00", "0.00", "0.00", "0.00", "0.01"]],
  ["-0x1p-10", 2, ["-0.00", "-0.00", "-0.00", "-0.01", "-0.00"]],
])("toFixed of %s to %i decimals", (text, decimals, expected) => {
  expect(ROUNDINGS.map((rounding) => rounded.toFixed(f.from(text), decimals, rounding))).toEqual(expected);
});
