import { expect, test } from "vitest";
import * as ofFloats from "../../dist/formula/index.js";
import { NAMES } from "./draws.js";
import { f, failureOf, iv, show, tightest } from "./subject.js";

test("numerals and interpolated values are enclosed", () => {
  expect([iv.calc`0.1`, iv.calc`${"0.1"}`, iv.calc`-(-1e-1)`].map(show)).toEqual(Array(3).fill(tightest("0.1", "0.1")));
  expect(show(iv.calc`${"[1, 2]"} + ${f.ONE} + ${1n} + ${{ lo: 0, hi: 0.5, decoration: "com" }}`)).toBe(
    tightest("3", "4.5"),
  );
});

test("each function and constant is that of the entry", () => {
  const operands = [iv.between(0.25, 0.5), iv.between(2, 3), iv.ONE];
  for (const name of [...NAMES, "hull", "intersection"]) {
    const hasInteger = ["powi", "rootn", "compound"].includes(name);
    const list = hasInteger ? "a, 3" : ["a", "b", "c"].slice(0, iv[name].length).join();
    const expected = hasInteger ? iv[name](operands[0], 3) : iv[name](...operands);
    expect(show(iv.formula(["a", "b", "c"], `${name}(${list})`)(...operands)), name).toBe(show(expected));
  }
  for (const name of Object.keys(iv).filter((key) => /^[A-Z\d_]+$/.test(key))) {
    expect(show(iv.formula([], name)())).toBe(show(iv[name]));
  }
});

test.each([
  ["x^2", "[-1, 2]", "[0, 4]"],
  ["x^(1 + 1)", "[-1, 2]", "[0, 4]"],
  ["x^-1", "[-2, -1]", "[-1, -0.5]"],
  ["x - mid(x) + width(x)", "[1, 3]", "[1, 3]"],
  ["mid(sqrt(x))", "[-1, 4]", "[1, 1]_trv"],
  ["radius(sqrt(x))", "-1", "[empty]"],
  ["width(1 / x) < 1000 ? 1 : 2", "[-1, 1]", "[2, 2]_trv"],
  ["x < 0 ? 1 : 2", "[-2, -1]", "[1, 1]"],
  ["x < 0 ? sqrt(x) : 2", "[1, 2]", "[2, 2]"],
  ["x < 0 ? 1 : 2", "[0, 1]", "[2, 2]_dac"],
  ["x < 0 ? 1 : 2", "[-1, 0]", "[1, 2]_def"],
  ["x <= 0 ? 1 : 2", "[-1, 0]", "[1, 1]_dac"],
  ["x > 0 ? 1 : 2", "[0, 1]", "[1, 2]_def"],
  ["x >= 0 ? 1 : 2", "[0, 1]", "[1, 1]_dac"],
  ["x == 1 ? 1 : 2", "1", "[1, 1]_dac"],
  ["x == x ? 1 : 2", "[1, 2]", "[1, 2]_def"],
  ["x != 3 ? 1 : 2", "[1, 2]", "[1, 1]"],
  ["0.1 == 0.1 ? 1 : 2", "0", "[1, 2]_def"],
  ["x > 0 && x > 5 ? 1 : 2", "[-1, 1]", "[2, 2]_def"],
  ["x > 0 || x < 5 ? 1 : 2", "[-1, 1]", "[1, 1]_def"],
  ["!(x > 0) && x < 5 ? 1 : 2", "[-1, 1]", "[1, 2]_def"],
  ["x < 0 ? (x < -5 ? 0 : 1) : x < 1 ? 2 : 3", "[-1, 1]", "[1, 3]_def"],
  ["sqrt(x) < 5 ? 1 : 2", "[-1, 1]", "[1, 1]_trv"],
  ["sqrt(x) < 5 ? 1 : 2", "-1", "[empty]"],
  ["x < 0 ? sqrt(-1) : 2", "[-1, 1]", "[2, 2]_trv"],
  ["certainlyLt(x, 0) || isEmpty(x) ? 1 : 2", "[-1, 1]", "[2, 2]"],
])("%s on %s is %s", (text, operand, expected) => {
  expect(iv.toString(iv.formula(["x"], text)(iv.parse(operand)))).toBe(expected);
});

test("a record gives each of its entries, and a formula too long to compile is interpreted", () => {
  const long = `x${" + 0".repeat(1500)} < 0 ? -1 : 1`;
  const { sign, twice } = iv.formula(["x"], { sign: long, twice: "2 * sign" })(iv.between(-1, 1));
  expect([sign, twice].map(iv.toString)).toEqual(["[-1, 1]_def", "[-2, 2]_def"]);
});

test.each([
  ["x % 2", 2],
  ["1 + inf", 4],
  ["NaN", 0],
  ["2 * EPSILON", 4],
  ["nextUp(x)", 0],
])("%s is a fault at %i", (text, position) => {
  expect(iv.tryFormula(["x"], text).error).toMatchObject({ kind: "Syntax", position });
});

test("a function takes intervals alone, and is none for apply", () => {
  const same = iv.formula(["speed"], "speed");
  expect(() => same(f.ONE)).toThrow(/for speed: expected an Interval/);
  expect(failureOf(() => ofFloats.apply(same, [f.ONE]))).toBe("TypeError");
});

test("one call site serves both kinds of value", () => {
  const sum = (calc) => calc`1 + ${2}`;
  for (let turn = 0; turn < 3; turn++) {
    expect([f.toString(sum(ofFloats.calc)), iv.toString(sum(iv.calc))]).toEqual(["3", "[3, 3]"]);
  }
});
