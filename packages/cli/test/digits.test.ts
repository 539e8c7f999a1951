import { expect, test } from "vitest";
import { agreeingDigits, markAfter, shownDigits, valueOf } from "../src/compare/digits.js";

test.each([
  ["0.3333", "0.33333333", 4], // 1.0e-4, just below
  ["1.001", "1", 3], // exactly 1e-3, which doubles would miss on one side
  ["0.999", "1", 3],
  ["1.0010000000000000000000000001", "1", 2],
  ["0.29998", "0.3", 4],
  ["-2.5e-70000", "-2.50001e-70000", 5],
  ["1e+70000", "1e-70000", 0],
  ["1.5", "-1.5", 0],
  ["100", "1", 0],
  ["1.50", "15e-1", 33],
  [`1.${"0".repeat(50)}1`, "1", 33],
  ["0x1.8p+1", "3", 33],
  ["0x1.001p0", "0x1p0", 3], // 2^-12
  ["-0", "0", 33],
  ["1e-300", "0", 0],
  ["0", "1e-300", 0],
  ["Infinity", "1e400", 0],
  ["inf", "∞", 33],
  ["-Infinity", "Infinity", 0],
  ["NaN", "NaN", 0],
  ["1", "NaN", 0],
  ["1e99999999999999999999", "1", 0],
])("%s agrees with %s in %i of 33 digits", (text, reference, digits) => {
  expect(agreeingDigits(valueOf(text), valueOf(reference), 33)).toBe(digits);
});

test.each([
  ["1e-20", "0", 33],
  ["-5e-21", "5e-21", 33],
  ["-6e-21", "5e-21", 0],
  ["1e-17", "1e-70", 0],
  ["1e-30", "-1e-70000", 33],
  ["1.00000000000000000001", "1", 33],
  ["1.00000000000000000002", "1", 19],
  ["Infinity", "1", 0],
  ["NaN", "NaN", 0],
])("within 1e-20, %s agrees with %s in %i of 33 digits", (text, reference, digits) => {
  expect(agreeingDigits(valueOf(text), valueOf(reference), 33, valueOf("1e-20"))).toBe(digits);
});

test.each([
  ["0.333", 3, -3],
  ["-0.00120", 3, -5],
  ["0.000", 0, -3],
  ["100", 3, 0],
  ["1.50E+7", 3, 5],
])("%s shows %i digits, down to the place %i", (text, count, lastPlace) => {
  expect(shownDigits(text)).toEqual({ count, lastPlace });
});

test.each([
  ["-0.0012345e-7", 3, "-0.00123[45]e-7"],
  ["12.345", 2, "12.[345]"],
  ["12345", 2, "12[345]"],
  ["0.5", 6, "0.5[]"],
  ["6e+29", 0, "[6]e+29"],
  ["0x1.abcdep+3", 3, "0x1.ab[cde]p+3"],
  ["NaN", 0, "[NaN]"],
])("%s with %i digits is marked as %s", (text, digits, expected) => {
  const { right, wrong, exponent } = markAfter(text, digits);
  expect(`${right}[${wrong}]${exponent}`).toBe(expected);
});
