import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { Inputs } from "@binade/oracle/inputs";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import * as float from "../../dist/index.js";
import { layout, oracle } from "./reference.js";

const { parse, toBits, tryParse } = float;
const bitsOf = (text: string) => outcome(() => toBits(parse(text)));

/** The tie above a positive pattern, as `digits * 10 ** exponent`. */
function tieAbove(pattern: bigint) {
  const { significand, exponent } = layout.unpack(pattern);
  const odd = 2n * significand + 1n;
  if (exponent > 0) return { digits: odd << BigInt(exponent - 1), exponent: 0 };
  return { digits: odd * 5n ** BigInt(1 - exponent), exponent: exponent - 1 };
}

describe("rounding", () => {
  test("agrees with MPFR on seeded decimals of every length", () => {
    const random = new Random("decimals");
    const wrong = times(1500, (index) => {
      const digits = times(random.integer(1, index % 2 === 0 ? 20 : 90), () => random.integer(0, 9)).join("");
      const point = random.integer(0, digits.length);
      const reach = index % 50 === 0 ? float.MAX_10_EXP + 80 : Math.min(float.MAX_10_EXP + 8, 420);
      const exponent = random.integer(-reach, reach) - point;
      return `${random.pick(["", "-"])}${digits.slice(0, point)}.${digits.slice(point)}e${exponent}`;
    }).filter((text) => bitsOf(text) !== oracle.parse(text));
    expect(wrong).toEqual([]);
  });

  test("goes to even on a tie, and to the nearer side however close to it", () => {
    const inputs = new Inputs(layout, "ties");
    const moderate = times(150, (index) => layout.magnitude(inputs.near(layout.precision * (index % 2), 12)));
    for (const below of [0n, layout.infinity - 1n, ...moderate]) {
      const { digits, exponent } = tieAbove(below);
      expect(bitsOf(`${digits}e${exponent}`)).toBe(below + (below & 1n));
      for (const extra of [2, 14, 300]) {
        expect(bitsOf(`${digits}${"0".repeat(extra - 1)}1e${exponent - extra}`)).toBe(below + 1n);
        expect(bitsOf(`${digits - 1n}${"9".repeat(extra)}e${exponent - extra}`)).toBe(below);
      }
    }
  });

  test("sees the last digit of the longest tie, and of a hex float", () => {
    const below = layout.pack(false, 2, 0n) - 2n;
    const { digits, exponent } = tieAbove(below);
    expect(bitsOf(`${digits}e${exponent}`)).toBe(below);
    expect(bitsOf(`${digits}${"0".repeat(999)}1e${exponent - 1000}`)).toBe(below + 1n);

    const tie = `0x${((1n << BigInt(layout.precision)) + 1n).toString(16)}.${"0".repeat(999)}`;
    expect(bitsOf(`${tie}0p-${layout.precision}`)).toBe(layout.one);
    expect(bitsOf(`${tie}1p-${layout.precision}`)).toBe(layout.one + 1n);
  });

  test("finds the side of a tie at the far ends of the range", () => {
    const inputs = new Inputs(layout, "far ties");
    for (const below of times(6, () => layout.magnitude(inputs.near(0, layout.bias - 1)))) {
      const { digits, exponent } = tieAbove(below);
      const text = String(digits);
      for (const kept of [90, 200].filter((count) => /[^0]/.test(text.slice(count)))) {
        const cut = (step: bigint) => `${BigInt(text.slice(0, kept)) + step}e${exponent + text.length - kept}`;
        expect([cut(0n), cut(1n)].map(bitsOf)).toEqual([below, below + 1n]);
      }
      expect(bitsOf(`${text}e${exponent}`)).toBe(below + (below & 1n));
    }
  });

  test("does not round twice by way of a double", () => {
    const texts = ["2047.4999999850988", "1.00000005960464478", "1.0004882812500000001", "1.0039062500000000001"];
    expect(texts.map(bitsOf)).toEqual(texts.map((text) => oracle.parse(text)));
  });
});

describe("syntax", () => {
  test.each([
    ["5.", "5"],
    [".5", "0.5"],
    ["+2.5E-1", "0.25"],
    ["1_000.0_5e0_1", "10000.5"],
    ["−1e−1", "-0.1"],
    ["-0", "-0"],
    ["0X1.8P3", "12"],
    ["0x1e", "30"],
    ["-0x.8p+0", "-0.5"],
    ["\uFEFF\u00A0 7\t\r\n", "7"],
    ["-INFINITY", "-inf"],
    ["+iNf", "inf"],
    ["−∞", "-inf"],
    ["-NaN", "nan"],
    ["-nan(ind)", "nan"],
    ["NAN(0x7_f)", "nan"],
    ["nan()", "nan"],
    ["1e999999999999", "inf"],
    ["-1e-999999999999", "-0"],
    ["0x1p-99999999999999999999", "0"],
    ["0e999999999999", "0"],
  ])("reads %j", (text, plain) => expect(bitsOf(text)).toBe(oracle.parse(plain)));

  test.each([
    ["", "expected a digit at position 0"],
    [".", "expected a digit at position 1"],
    ["1e+", "expected a digit at position 3"],
    ["0x", "expected a digit at position 2"],
    ["  1.5px", 'unexpected "p" at position 5'],
    ["1,5", 'commas need parseWith: unexpected "," at position 1'],
    ["1__0", "an underscore is not between digits at position 1"],
    ["0b11", 'unexpected "b" at position 1'],
    ["--1", 'unexpected "-" at position 1'],
    ["nan(a b)", 'unexpected "(" at position 3'],
    ["inf(1)", 'unexpected "(" at position 3'],
    ["infinite", 'unexpected "i" at position 3'],
    ["1\u200B", "(U+200B) at position 1"],
  ])("refuses %j", (text, cause) => {
    const error = { kind: "Syntax", value: text, message: expect.stringContaining(cause) };
    expect(tryParse(text)).toEqual({ ok: false, error });
  });

  test("a seeded fuzz gives the right value or a Syntax error", () => {
    const decimal = /^[+-]?(\d+(_\d+)*\.?|(\d+(_\d+)*)?\.\d+(_\d+)*)(e[+-]?\d+(_\d+)*)?$/i;
    const hex = /^[+-]?0x(H+(_H+)*\.?|(H+(_H+)*)?\.H+(_H+)*)(p[+-]?\d+(_\d+)*)?$/.source.replaceAll("H", "[\\da-f]");
    const grammars = [decimal, new RegExp(hex, "i"), /^[+-]?(inf|infinity|nan)$/i];
    const expected = (text: string) => {
      const plain = text.trim().replaceAll("−", "-").replace("∞", "infinity");
      return grammars.some((grammar) => grammar.test(plain)) ? oracle.parse(plain.replaceAll("_", "")) : "Syntax";
    };
    const random = new Random("fuzz");
    const pieces = [..."00112579..eEp+-−_, ∞af\n", "0x", "0x", "inf", "nan", "31"];
    const texts = times(4000, () => times(random.integer(0, 6), () => random.pick(pieces)).join(""));
    expect(texts.filter((text) => bitsOf(text) !== expected(text))).toEqual([]);
    expect(texts.filter((text) => tryParse(text).ok).length).toBeGreaterThan(400);
  });

  test("what is not a string is a TypeError", () => {
    for (const value of [1, null, undefined, ["1"]]) expect(() => tryParse(value)).toThrow(TypeError);
  });
});
