// MPFR gives the values. The engine's own Math gives what ECMAScript fixes: special values, coercion and shape.
import { allPairs } from "@binade/oracle/compare";
import { LAYOUTS } from "@binade/oracle/layout";
import { MathCases } from "@binade/oracle/math";
import { describe, expect, onTestFinished, test } from "vitest";
import * as math from "../dist/index.js";
import { fromBits } from "./doubles.js";
import { NAMES } from "./names.js";

const ORACLE_NAMES = { log: "ln", log1p: "ln1p" };
const SPECIAL = [NaN, 0, -0, Infinity, -Infinity];
const PLAIN = [0.5, 1, 2, 3, Number.MAX_VALUE, Number.MIN_VALUE].flatMap((x) => [x, -x]);

test("exports the functions, Math and install", () => {
  expect(Object.keys(math).sort()).toEqual([...NAMES, "Math", "install"].sort());
});

describe.each(NAMES)("%s", (name) => {
  const [ours, engines] = [math[name], Math[name]];

  test("is correctly rounded, with no call of a function that install() replaces", () => {
    const cases = new MathCases(LAYOUTS.f64, ORACLE_NAMES[name] ?? name, "plain numbers");
    const isUnlikeIeee = ([x, y]: number[]) => name === "pow" && Math.abs(x) === 1 && !Number.isFinite(y);
    const calls = cases
      .mixed(200)
      .map((bits) => ({ args: bits.map(fromBits), result: fromBits(cases.expected(...bits)) }))
      .filter(({ args }) => !isUnlikeIeee(args));

    const saved = Object.getOwnPropertyDescriptors(Math);
    onTestFinished(() => void Object.defineProperties(Math, saved));
    const called = [];
    for (const each of NAMES) Math[each] = () => called.push(each);
    const results = calls.map(({ args }) => ({ args, result: ours(...args) }));
    Object.defineProperties(Math, saved);

    expect(called).toEqual([]);
    expect(results).toEqual(calls);
  });

  test("has ECMAScript's special values", () => {
    const values = [...SPECIAL, ...PLAIN];
    const calls = engines.length === 1 ? values.map((x) => [x]) : allPairs(values);
    const fixed = calls.filter((args) => args.some((x) => SPECIAL.includes(x)) || Number.isNaN(engines(...args)));
    expect(fixed.map((args) => [args, ours(...args)])).toEqual(fixed.map((args) => [args, engines(...args)]));
  });

  test("is shaped like a built-in", () => {
    expect(Object.getOwnPropertyDescriptors(ours)).toEqual(Object.getOwnPropertyDescriptors(engines));
    expect(() => new ours(1)).toThrow(TypeError);
  });

  test("converts its arguments to numbers", () => {
    const values = ["0.5", " 0x2 ", "", "1px", null, undefined, true, [], [0.25], {}, new Date(1), Object(3)];
    for (const value of values) {
      const [given, converted] = [value, Number(value)].map((x) => Array(engines.length).fill(x));
      expect(ours(...given)).toBe(ours(...converted));
    }
    expect(ours()).toBe(engines());
  });

  test("converts each argument that it takes once, in order, whatever came before", () => {
    function conversions(subject, values: number[]) {
      const seen = [];
      const watched = (value: number, index: number) => ({
        [Symbol.toPrimitive](hint: string) {
          seen.push([index, hint]);
          return value;
        },
      });
      subject(...values.map(watched));
      return seen;
    }
    for (const first of [...SPECIAL, 1, 0.5]) {
      for (const rest of [[], [0], [NaN, 2], [Infinity, 2, 3]]) {
        expect(conversions(ours, [first, ...rest])).toEqual(conversions(engines, [first, ...rest]));
      }
    }
  });

  test.each([1n, Object(1n), Symbol("one")])("refuses %o", (value) => {
    expect(() => ours(value)).toThrow(TypeError);
    if (engines.length === 2) expect(() => ours(NaN, value)).toThrow(TypeError);
    else expect(ours(1, value)).toBe(ours(1));
  });
});

test("1 and -1 to an infinite or NaN power are NaN, and NaN to the power 0 is 1", () => {
  for (const y of [Infinity, -Infinity, NaN]) expect([math.pow(1, y), math.pow(-1, y)]).toEqual([NaN, NaN]);
  expect([math.pow(NaN, 0), math.pow(-1, Number.MAX_VALUE)]).toEqual([1, 1]);
});
