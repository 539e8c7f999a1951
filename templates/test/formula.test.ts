import { mismatches, times } from "@binade/oracle/compare";
import { describe, expect, test } from "vitest";
import { apply, calc, formula } from "../dist/formula/index.js";
import { anyPatterns, arrays, differences, FOREIGN_NANS, pack, patternsOf, relocated } from "./array/packing.js";
import { makeCases } from "./cases.js";
import { f, layout, onBits, oracle } from "./subject.js";

const { FloatArray } = arrays;
const { singles, pairs, triples } = makeCases("formula", 400);
const canonical = onBits((x) => x);

// Where the result is an operand again, a value that was not rounded in its lane would show.
describe.each([
  ["a + b", pairs, (a, b) => oracle.call("add", a, b)],
  ["a - b", pairs, (a, b) => oracle.call("sub", a, b)],
  ["a * b", pairs, (a, b) => oracle.call("mul", a, b)],
  ["a / b", pairs, (a, b) => oracle.call("div", a, b)],
  ["sqrt(a)", singles, (a) => oracle.call("sqrt", a)],
  ["mulAdd(a, b, c)", triples, (a, b, c) => oracle.call("fma", a, b, c)],
  ["a^2", singles, (a) => oracle.call("mul", a, a)],
  ["a / 4", singles, (a) => oracle.call("div", a, f.toBits(f.from(4)))],
  ["a * MIN_POSITIVE", singles, (a) => oracle.call("mul", a, f.toBits(f.MIN_POSITIVE))],
  ...["2", "0.5", "0x1p14", "0x1p-14"].map((factor) => [
    `${factor} * a`,
    singles,
    (a) => oracle.call("mul", f.toBits(f.parse(factor)), a),
  ]),
])("%s", (text, cases, reference) => {
  const names = ["a", "b", "c"].slice(0, cases[0].length);
  const operands = names.map((_, place) => pack(cases.map((each) => each[place])));
  const expected = cases.map((each) => reference(...each));

  test("agrees with MPFR in a call", () => {
    expect(mismatches(layout, cases, onBits(formula(names, text)), reference)).toEqual([]);
  });

  test("agrees with MPFR over arrays, and is rounded before the next step", () => {
    expect(differences(patternsOf(apply(formula(names, text), operands)), expected)).toEqual([]);
    const isSame = formula([...names, "r"], `${text} == r || r != r ? 1 : 0`);
    const verdicts = patternsOf(apply(isSame, [...operands, pack(expected)]));
    expect(differences(verdicts, Array(cases.length).fill(layout.one))).toEqual([]);
  });
});

test.each(Object.entries({ "<": f.lt, "<=": f.le, "==": f.eq }))("%s is the comparison", (symbol, compare) => {
  const choice = formula(["a", "b"], `a ${symbol} b ? 1 : 0`);
  const neighbours = singles.map(([a]) => [a, canonical(a ^ 1n)]);
  const reference = onBits((a, b) => (compare(a, b) ? f.ONE : f.ZERO));
  expect(mismatches(layout, [...pairs, ...neighbours], onBits(choice), reference)).toEqual([]);
});

test("a numeral is read in this precision, and a value is converted by from", () => {
  const bits = (values) => values.map(f.toBits);
  expect(bits([calc`0.1`, calc`${"0.1"}`, calc`${0.1}`, calc`${3n} + 0`, calc`-${-0}`])).toEqual(
    bits([f.parse("0.1"), f.parse("0.1"), f.from(0.1), f.from(3), f.ZERO]),
  );
});

test("a flat sum of 50,000 terms is added from the left", () => {
  const total = formula(["x"], Array(50_000).fill("x").join("+"));
  const x = f.from("0.1");
  const expected = f.toBits(times(50_000, () => x).reduce((sum, term) => f.add(sum, term)));
  expect(f.toBits(total(x))).toBe(expected);
  expect(patternsOf(apply(total, [FloatArray.from([x, x])]))).toEqual([expected, expected]);
});

test("formulas that evict each other from the machine stay right", () => {
  const xs = FloatArray.from([1, 2]);
  const factors = times(40, (index) => f.from(index));
  const all = factors.map((factor) => formula(["x"], `x * ${f.toString(factor)} + 1`));
  for (let round = 0; round < 2; round++) {
    all.forEach((each, index) => {
      const expected = [...xs].map((x) => f.toBits(f.add(f.mul(x, factors[index]), f.ONE)));
      expect(f.toBits(each(f.ONE))).toBe(expected[0]);
      expect(patternsOf(apply(each, [xs]))).toEqual(expected);
    });
  }
});

describe("apply", () => {
  const LENGTH = 5003;
  const patterns = anyPatterns(LENGTH + 7, "apply");
  const mixed = formula(["k", "x", "y"], "x < y ? k * x - floor(y) : x / y + 1");
  const expectedOf = (xs, ys) => times(xs.length, (index) => f.toBits(mixed(f.PI, xs.get(index), ys.get(index))));

  test.each([0, 3, 7])("takes an out that starts %i elements into its operands' memory", (start) => {
    const whole = relocated(pack(patterns), 1);
    const [xs, ys, out] = [3, 5, start].map((first) => whole.subarray(first, first + LENGTH));
    const expected = expectedOf(xs, ys);
    expect(apply(mixed, [f.PI, xs, ys], out)).toBe(out);
    expect(differences(patternsOf(out), expected)).toEqual([]);
  });

  test.each(["x", "-x", "x + 1", "x * x", "abs(x)", "x == x ? 0 : x", "exp(x)", "floor(x)"])(
    "%s gives the one NaN for any NaN",
    (text) => {
      expect(patternsOf(apply(formula(["x"], text), [pack(FOREIGN_NANS)]))).toEqual(FOREIGN_NANS.map(() => layout.nan));
    },
  );

  test.each([
    "floor(ceil(x))",
    "floor(x) + x",
    "x > y ? floor(ceil(x)) : y * y",
    "(x > x ? floor(ceil(x)) : ceil(floor(y))) - y",
    "isNaN(x) ? floor(y) : ceil(x)",
  ])("%s, whose calls pass on each other's results, has the bits of the scalar formula", (text) => {
    const each = formula(["x", "y"], text);
    const [xs, ys] = [0, 7].map((first) => pack(patterns.slice(first, first + 200)));
    const expected = times(200, (index) => f.toBits(each(xs.get(index), ys.get(index))));
    expect(differences(patternsOf(apply(each, [xs, ys])), expected)).toEqual([]);
  });

  test("calls nothing in a branch that an element does not take", () => {
    const guarded = formula(["x"], "x >= 0 && clampMagnitude(2, x) > 0 ? clamp(3, 0, x) : 7");
    expect([...apply(guarded, [FloatArray.from([1, -1, 4, NaN])])].map(f.toNumber)).toEqual([1, 7, 3, 7]);
    expect(() => apply(formula(["x"], "clamp(3, 0, x)"), [FloatArray.from([1, -1])])).toThrow(/clamp: the bounds/);
  });

  test("takes empty arrays, and the length of out where no operand has one", () => {
    const empty = new FloatArray(0);
    expect(apply(mixed, [f.PI, empty, empty]).length).toBe(0);
    expect([...apply(formula(["x"], "x + 1"), [f.TWO], new FloatArray(2))].map(f.toNumber)).toEqual([3, 3]);
  });

  test("refuses bad arguments before it writes", () => {
    const [two, three] = [FloatArray.from([1, 2]), new FloatArray(3)];
    const gone = new FloatArray(2);
    structuredClone(gone.bytes.buffer, { transfer: [gone.bytes.buffer] });
    for (const [args, message] of [
      [[f.neg, [two]], /a function that formula\(\) of \w+ made/],
      [[formula(["x"], { y: "x" }), [two]], /one result/],
      [[mixed, two], /an array of operands/],
      [[mixed, [two]], /as many operands as the formula has parameters, 3, not 1/],
      [[mixed, [f.ONE, two, three]], /y must have the array's length, 2, not 3/],
      [[mixed, [f.ONE, two, [1, 2]]], /y as a FloatArray or a Float/],
      [[mixed, [f.ONE, gone, two]], /the memory of x is detached/],
      [[mixed, [f.ONE, three, three]], /out must have the array's length, 3, not 2/],
    ]) {
      expect(() => apply(...args, two)).toThrow(message);
    }
    expect(() => apply(mixed, [f.ONE, f.ONE, f.ONE])).toThrow(/out must give the length/);
    expect([...two].map(f.toNumber)).toEqual([1, 2]);
  });
});

test.runIf(f.BITS > 64)("an argument that is no Float is named", () => {
  const first = formula(["x", "speed"], "x");
  expect(() => first(f.ONE, 1)).toThrow(/a Float of \w+, which from\(\) makes, for speed, got 1/);
});

test.runIf(f.BITS <= 64)("an argument that is no number acts as its number, as in the nested calls", () => {
  expect(formula(["x", "y"], "x + y")("1", "2")).toBe(3);
  expect(() => formula(["x"], "x")(1n)).toThrow(TypeError);
});
