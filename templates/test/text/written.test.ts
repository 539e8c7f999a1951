// What `parseWith` reads beyond separators. test/locales.test.ts goes through the locales.
import { outcome } from "@binade/oracle/failure";
import { expect, test } from "vitest";
import { parseWith, toBits, tryParse } from "../../dist/index.js";
import { oracle } from "./reference.js";

const FORTRAN = { fortran: true };
const LEDGER = { accounting: true, group: "," };

const bitsOf = (text: string, options: object) => outcome(() => toBits(parseWith(text, options)));

test.each([
  ["3.1415926535D00", FORTRAN, "3.1415926535"],
  [" 1.0Q-5", FORTRAN, "0.00001"],
  ["-.5d+03", FORTRAN, "-500"],
  ["0.5771964-104", FORTRAN, "5.771964e-105"],
  ["0.1+101", FORTRAN, "1e100"],
  ["1.5E2", FORTRAN, "150"],
  ["1,5D2", { fortran: true, decimal: "," }, "150"],
  ["(987.65)", LEDGER, "-987.65"],
  [" ( 1,234 ) ", LEDGER, "-1234"],
  ["49.03-", LEDGER, "-49.03"],
  ["49.03−", LEDGER, "-49.03"],
  ["(0)", LEDGER, "-0"],
  ["-7", LEDGER, "-7"],
  ["0.5-001-", { ...LEDGER, ...FORTRAN }, "-0.05"],
  ["-nan(ind)", LEDGER, "nan"],
  ["\u200e-1", {}, "-1"],
  ["\u2067 -\u200f1\u2069\r\n", {}, "-1"],
  ["١٤٬٥٠٠٫٥٥", {}, "14500.55"],
  ["١٤٬٥٠٠٫٥٥", { locale: "ar" }, "14500.55"],
  ["١٤٬٥٠٠٫٥٥", { decimal: "٫", group: "٬" }, "14500.55"],
  ["१२,३४,५६७.८", { group: "," }, "1234567.8"],
  ["𝟗𝟖", {}, "98"],
  ["𝟘.𝟡", {}, "0.9"],
  ["１２３", {}, "123"],
  ["\u3000－１，２３４．５ｅ＋１", { group: "," }, "-12345"],
  ["１，５", { decimal: "，" }, "1.5"],
  ["（１２）", LEDGER, "-12"],
  ["1.234,5", { locale: "de" }, "1234.5"],
  ["1 234,5", { locale: "de", group: " " }, "1234.5"],
  ["1.234", { locale: "de", decimal: "." }, "1.234"],
  ["1,234.5", { locale: "de", group: "," }, "1234.5"],
  ["1.5", { locale: undefined, fortran: undefined, accounting: false }, "1.5"],
])("reads %j with %j", (text, options, plain) => expect(bitsOf(text, options)).toBe(oracle.parse(plain)));

test.each([
  ["1٢", {}, 'digits of two scripts: unexpected "٢" at position 1'],
  ["٤۵", {}, "digits of two scripts"],
  ["𝟗𝟘", {}, "digits of two scripts"],
  ["１e5", {}, "digits of two scripts"],
  [" \u200e𝟏𝟐x", {}, 'unexpected "x" at position 6'],
  ["\u200e", {}, "expected a digit at position 1"],
  ["²", {}, 'unexpected "²"'],
  ["一", {}, 'unexpected "一"'],
  ["١٬٥", {}, "expected a group of 3 digits, not 1"],
  ["1٫5", { decimal: "." }, "U+066B"],
  ["1.5", { locale: "de" }, "expected a group of 3 digits"],
  ["1.234", { locale: "de", group: "" }, "group is not given"],
  ["(-12)", LEDGER, "a second sign at position 1"],
  ["+12-", LEDGER, "a second sign at position 0"],
  ["(12-)", LEDGER, 'unexpected "-" at position 3'],
  ["(12", LEDGER, 'unexpected "(" at position 0'],
  ["()", LEDGER, "expected a digit at position 1"],
  ["1.0D", FORTRAN, "expected a digit at position 4"],
  ["1.0-10", FORTRAN, 'unexpected "-" at position 3'],
  ["1.0-1000", FORTRAN, 'unexpected "-" at position 3'],
  ["D5", FORTRAN, 'unexpected "D" at position 0'],
  ["-104-104-104", FORTRAN, "at position 4"],
  ["1.0D5", {}, "fortran"],
  ["12-", FORTRAN, "accounting"],
])("refuses %j with %j", (text, options, cause) => {
  expect(bitsOf(text, options)).toBe("Syntax");
  expect(() => parseWith(text, options)).toThrow(cause);
});

test("refuses bad options", () => {
  for (const locale of ["", "xx", "de_DE"]) expect(bitsOf("1", { locale })).toBe("OutOfRange");
  for (const options of [{ locale: 1 }, { fortran: "yes" }, { accounting: 1 }]) {
    expect(bitsOf("1", options)).toBe("TypeError");
  }
});

test.each([
  ["fortran", ["3.14D00", "1.0q-5", "0.58-104"]],
  ["accounting", ["(987.65)", "49.03-", "49.03−"]],
  ["locale, or decimal and group", ["1,5", "1 234", "1'234", "1.234.567", "\u200e-1", "١٤", "１２３", "𝟏"]],
  [undefined, ["1.5px", "12 kg", "1d", "€12", "12円", "(12", "--1", "1-2", "", "d5", "1." + "."]],
])("parse points to parseWith with %s", (option, texts) => {
  const hints = texts.map((text) => /try parseWith with (.*)/.exec(tryParse(text).error.message)?.[1]);
  expect(hints).toEqual(texts.map(() => option));
});
