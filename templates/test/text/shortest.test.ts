import { mismatches, times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import { expect, test, vi } from "vitest";
import * as float from "../../dist/index.js";
import { checkShortest, layout, oracle, samples } from "./reference.js";

const { from, fromBits, parse, toBits, toHex, toString } = float;

test("toString is the shortest decimal that parses back, and the nearest", () => {
  const reach = Math.min(layout.bias - 1, 150);
  const powersOfTwo = times(2 * reach, (index) => layout.pack(false, layout.bias - reach + index, 0n));
  const patterns = [...samples("shortest", 400), ...powersOfTwo];
  expect(() => patterns.forEach(checkShortest)).not.toThrow();
});

test("toString is right all over the range", () => {
  const inputs = new Inputs(layout, "far");
  expect(() => times(150, () => inputs.near(0, layout.bias - 1)).forEach(checkShortest)).not.toThrow();
});

test.runIf(layout.bits === 64)("toString does not trust the engine to take the nearest of the shortest", () => {
  const patterns = samples("sloppy", 400);
  const doubles = patterns.map(fromBits);
  const right = doubles.map(toString);

  // ECMAScript allows any last digit with which the text parses back.
  const others = (text: string) => times(9, (index) => text.replace(/[1-9](?=0*$|e)(?<!e.*)/, `${index + 1}`));
  const sloppy = new Map(doubles.map((x, at) => [x, others(right[at]).find((text) => Number(text) === x)]));
  expect(doubles.filter((x, at) => sloppy.get(x) !== right[at]).length).toBeGreaterThan(50);

  const asked = [];
  vi.stubGlobal("String", (x) => (asked.push(x), sloppy.get(x)));
  const got = doubles.map(toString);
  vi.unstubAllGlobals();
  expect(asked.filter((x) => sloppy.get(x) !== right[doubles.indexOf(x)]).length).toBeGreaterThan(50);
  expect(got).toEqual(right);
  expect(() => patterns.forEach(checkShortest)).not.toThrow();
});

test("toString is laid out as String(number) is", () => {
  expect([0, -0, NaN, Infinity, -Infinity].map(from).map(toString).join()).toBe("0,-0,NaN,Infinity,-Infinity");
  const reach = Math.min(-float.MIN_10_EXP, float.MAX_10_EXP - 1, 24);
  for (let exponent = -reach; exponent <= reach; exponent++) {
    for (const text of [`1e${exponent}`, `-2.5e${exponent}`]) expect(toString(parse(text))).toBe(String(Number(text)));
  }
});

test("values survive decimal and hexadecimal text: all of them, up to 16 bits", () => {
  const patterns = layout.bits <= 16 ? times(2 ** layout.bits, BigInt) : samples("trip", 500);
  const cases = patterns.map((pattern): [bigint] => [pattern]);
  const itself = (pattern: bigint) => (layout.isNaN(pattern) ? layout.nan : pattern);
  for (const print of [toString, toHex]) {
    expect(mismatches(layout, cases, (pattern) => toBits(parse(print(fromBits(pattern)))), itself)).toEqual([]);
  }
});

test("toHex is exact, and starts with a 1", () => {
  const texts = [3, -1, 0.15625, 0, -0, Infinity, NaN].map(from).map(toHex);
  expect(texts).toEqual(["0x1.8p+1", "-0x1p+0", "0x1.4p-3", "0x0p+0", "-0x0p+0", "Infinity", "NaN"]);
  for (const pattern of samples("hex", 100)) {
    const text = toHex(fromBits(pattern));
    expect(text).toMatch(/^-?0x1(\.[\da-f]*[1-9a-f])?p[+-]\d+$/);
    expect(oracle.parse(text)).toBe(pattern);
  }
});

test("what is not a Float is a TypeError", () => {
  const { floatKind, toExponential, toFixed, toNiceString, toPrecision, toRoundedString } = float;
  for (const print of [
    toString,
    toHex,
    toFixed,
    toExponential,
    toPrecision,
    toRoundedString,
    toNiceString,
    floatKind,
  ]) {
    for (const value of ["1", 1n, undefined, null, {}]) expect(() => print(value)).toThrow(TypeError);
  }
});
