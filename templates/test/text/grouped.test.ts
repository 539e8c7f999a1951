import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { parseWith, toBits } from "../../dist/index.js";
import { oracle } from "./reference.js";

const ENGLISH = { decimal: ".", group: "," };
const GERMAN = { decimal: ",", group: "." };
const FRENCH = { decimal: ",", group: " " };
const SWISS = { decimal: ".", group: "'" };

const bitsOf = (text: string, separators: object) => outcome(() => toBits(parseWith(text, separators)));

test.each([
  ["en-US", ENGLISH],
  ["de-DE", GERMAN],
  ["fr-FR", FRENCH],
  ["de-CH", SWISS],
  ["en-IN", ENGLISH],
  ["sv-SE", FRENCH],
])("reads what Intl prints for %s", (locale, typed) => {
  const intl = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
  const part = (name: string) => intl.formatToParts(12345.5).find(({ type }) => type === name)!.value;
  const random = new Random(locale);
  const numbers = times(60, (index) => Math.round((random.fraction() - 0.5) * 10 ** (2 + (index % 14))) / 1e4);
  for (const separators of [typed, { decimal: part("decimal"), group: part("group") }]) {
    for (const x of [...numbers.filter(Boolean), -Infinity, NaN]) {
      expect(bitsOf(intl.format(x), separators)).toBe(oracle.parse(String(x)));
    }
  }
});

test.each([
  ["1234,5", GERMAN, "1234.5"],
  [",5", GERMAN, "0.5"],
  ["1.234", GERMAN, "1234"],
  ["1,5E+03", GERMAN, "1500"],
  ["\uFEFF+1\u2009234,5\r\n", FRENCH, "1234.5"],
  ["1’234.5", SWISS, "1234.5"],
  ["1,5", { decimal: "," }, "1.5"],
  ["1.234,5", { group: "." }, "1234.5"],
  ["1_234", { group: "_" }, "1234"],
])("reads %j", (text, separators, plain) => expect(bitsOf(text, separators)).toBe(oracle.parse(plain)));

test.each([
  ["1,5", ENGLISH, "expected a group of 3 digits, not 1, at position 2"],
  ["1234,567", ENGLISH, "expected a group of at most 3 digits, not 4, at position 0"],
  ["123,45,678", ENGLISH, "expected a group of at most 2 digits, not 3, at position 0"],
  ["1,234,56,789", ENGLISH, "expected a group of 3 digits, not 2, at position 6"],
  ["0,125", ENGLISH, "ambiguous groups after a leading zero at position 0"],
  ["1.234,5", ENGLISH, "a group separator in the fraction at position 5"],
  ["1.234.567", ENGLISH, "a second decimal separator at position 5"],
  [",123", ENGLISH, "a group separator that is not between digits at position 0"],
  ["1,,234", ENGLISH, "a group separator that is not between digits at position 1"],
  ["1.5", FRENCH, 'decimal is "," and group is " ", but there is a "." at position 1'],
  ["1,234", {}, 'group is not given, but there is a ","'],
  ["1,234", { decimal: ",", group: "," }, "ambiguous"],
  ["12 €", FRENCH, "at position 2"],
  ["(12)", ENGLISH, 'unexpected "(" at position 0'],
  ["12%", ENGLISH, 'unexpected "%" at position 2'],
])("refuses %j", (text, separators, cause) => {
  expect(bitsOf(text, separators)).toBe("Syntax");
  expect(() => parseWith(text, separators)).toThrow(cause);
});

test("a seeded fuzz gives the right value or a Syntax error", () => {
  const whole = /\d*|[1-9]\d{0,2}(\.\d{3})+|[1-9]\d?(\.\d\d)+\.\d{3}/.source;
  const grammar = new RegExp(`^-?(?=,?\\d)(${whole})(,\\d*)?(e-?\\d+)?$`);
  const expected = (text: string) =>
    grammar.test(text.trim()) ? oracle.parse(text.trim().replaceAll(".", "").replace(",", ".")) : "Syntax";
  const random = new Random("grouped");
  const pieces = [..."0147.,,-e '", "12", "9.999", ".34", ".567", ".890", ".000"];
  const texts = times(3000, () => times(random.integer(0, 5), () => random.pick(pieces)).join(""));
  expect(texts.filter((text) => bitsOf(text, GERMAN) !== expected(text))).toEqual([]);
  expect(texts.filter((text) => expected(text) !== "Syntax" && text.includes(".")).length).toBeGreaterThan(50);
});

test("refuses bad separators", () => {
  const bad = [{ decimal: "" }, { decimal: "e" }, { group: "-" }, { group: ", " }, { thousands: "," }];
  expect(bad.map((separators) => bitsOf("1", separators))).toEqual(bad.map(() => "OutOfRange"));
  for (const separators of [undefined, "de-DE", { decimal: 1 }]) expect(bitsOf("1", separators)).toBe("TypeError");
});
