// Whatever Intl prints as a plain decimal reads back. The grammar is shared, so one format stands for all.
import { parseWith } from "@binade/f64";
import { afterEach, expect, test, vi } from "vitest";

const NUMBERS = [-1234567890.25, 12345.5, 1234, -0.125, -0];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** Intl has no list of its locales, but tells which one it takes for a tag. */
const resolved = (tags: string[]) => [
  ...new Set(
    Intl.NumberFormat.supportedLocalesOf(tags).map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale),
  ),
];
const LANGUAGES = resolved([...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third))]);

/** The texts that do not read back. Node's data for Azerbaijani in Arabic digits has stray words. */
function misread(locales: string[]): string[] {
  return locales.flatMap((locale) => {
    const intl = new Intl.NumberFormat(locale);
    if (intl.formatToParts(-1).some(({ type, value }) => type === "literal" && /\p{L}/u.test(value))) return [];
    const { format } = intl;
    const wrong = NUMBERS.filter((x) => !Object.is(parseWith(format(x), { locale }), x));
    return wrong.map((x) => `${locale}: ${format(x)}`);
  });
}

afterEach(() => vi.unstubAllGlobals());

test("every language, in each script of digits that has separators of its own", () => {
  expect(LANGUAGES.length).toBeGreaterThan(100);
  const systems = ["", "-u-nu-latn", "-u-nu-arab", "-u-nu-arabext"];
  expect(misread(LANGUAGES.flatMap((language) => systems.map((system) => language + system)))).toEqual([]);
});

test("every region of the languages that are spoken in many", () => {
  const languages = ["ar", "de", "en", "es", "fr", "it", "nl", "pt", "ur"];
  const locales = resolved(languages.flatMap((language) => PAIRS.map((region) => `${language}-${region}`)));
  expect(locales.length).toBeGreaterThan(200);
  expect(misread(locales)).toEqual([]);
});

test("every numbering system", () => {
  const systems = Intl.supportedValuesOf("numberingSystem");
  expect(misread(["en", "de", "hi"].flatMap((language) => systems.map((nu) => `${language}-u-nu-${nu}`)))).toEqual([]);
});

test("Han digits count only by place, unmixed, and in a locale that prints them", () => {
  const locale = "zh-u-nu-hanidec";
  expect(parseWith("二,〇二四.五", { locale })).toBe(2024.5);
  expect(parseWith("2024.5", { locale })).toBe(2024.5);
  expect(() => parseWith("二十", { locale })).toThrow('unexpected "十"');
  for (const text of ["二0", "2〇"]) expect(() => parseWith(text, { locale })).toThrow("digits of two scripts");
  expect(() => parseWith("二", { locale: "zh" })).toThrow('unexpected "二"');
});

test("with no Intl, locale is a clear error and the rest works", () => {
  vi.stubGlobal("Intl", undefined);
  expect(() => parseWith("1", { locale: "de" })).toThrow(/no Intl/);
  expect(parseWith("١,٥", { decimal: "," })).toBe(1.5);
});
