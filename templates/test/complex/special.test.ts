// Annex G of C23. In a rule, x is any finite number, y one above zero, and ± either sign.
import { allPairs } from "@binade/oracle/compare";
import { describe, expect, test } from "vitest";
import { f } from "../subject.js";
import { at, c } from "./subject.js";

const RULES = {
  sqrt: "±0,0 = 0,0; x,inf = inf,inf; ±inf,inf = inf,inf; nan,inf = inf,inf; x,nan = nan,nan; -inf,y = 0,inf; inf,y = inf,0; -inf,nan = nan,±inf; inf,nan = inf,nan; nan,x = nan,nan",
  exp: "±0,0 = 1,0; x,inf = nan,nan; x,nan = nan,nan; inf,0 = inf,0; -inf,2 = -0,0; inf,4 = -inf,-inf; -inf,inf = ±0,±0; inf,inf = ±inf,nan; -inf,nan = ±0,±0; inf,nan = ±inf,nan; nan,0 = nan,0; nan,y = nan,nan",
  ln: "-0,0 = -inf,π; 0,0 = -inf,0; x,inf = inf,π/2; x,nan = nan,nan; -inf,y = inf,π; inf,y = inf,0; -inf,inf = inf,3π/4; inf,inf = inf,π/4; ±inf,nan = inf,nan; nan,x = nan,nan; nan,inf = inf,nan; 1,0 = 0,0",
  cosh: "0,0 = 1,0; 0,inf = nan,±0; 0,nan = nan,±0; y,inf = nan,nan; y,nan = nan,nan; inf,0 = inf,0; inf,2 = -inf,inf; inf,inf = ±inf,nan; inf,nan = inf,nan; nan,0 = nan,±0; nan,y = nan,nan",
  sinh: "0,0 = 0,0; 0,inf = ±0,nan; 0,nan = ±0,nan; y,inf = nan,nan; y,nan = nan,nan; inf,0 = inf,0; inf,5 = inf,-inf; inf,inf = ±inf,nan; inf,nan = ±inf,nan; nan,0 = nan,0; nan,y = nan,nan",
  tanh: "0,0 = 0,0; 0,inf = 0,nan; y,inf = nan,nan; 0,nan = 0,nan; y,nan = nan,nan; inf,2 = 1,-0; inf,4 = 1,0; inf,inf = 1,±0; inf,nan = 1,±0; nan,0 = nan,0; nan,y = nan,nan",
  acos: "±0,0 = π/2,-0; ±0,nan = π/2,nan; x,inf = π/2,-inf; y,nan = nan,nan; -inf,y = π,-inf; inf,y = 0,-inf; -inf,inf = 3π/4,-inf; inf,inf = π/4,-inf; ±inf,nan = nan,±inf; nan,x = nan,nan; nan,inf = nan,-inf; 1,0 = 0,-0",
  acosh:
    "±0,0 = 0,π/2; x,inf = inf,π/2; ±0,nan = nan,±π/2; y,nan = nan,nan; -inf,y = inf,π; inf,y = inf,0; -inf,inf = inf,3π/4; inf,inf = inf,π/4; ±inf,nan = inf,nan; nan,x = nan,nan; nan,inf = inf,nan; -1,0 = 0,π",
  asinh:
    "0,0 = 0,0; y,inf = inf,π/2; x,nan = nan,nan; inf,y = inf,0; inf,inf = inf,π/4; inf,nan = inf,nan; nan,0 = nan,0; nan,y = nan,nan; nan,inf = ±inf,nan; 0,1 = 0,π/2",
  atanh:
    "0,0 = 0,0; 0,nan = 0,nan; 1,0 = inf,0; y,inf = 0,π/2; y,nan = nan,nan; inf,y = 0,π/2; inf,inf = 0,π/2; inf,nan = 0,nan; nan,x = nan,nan; nan,inf = ±0,π/2",
};

const ANGLES = { π: [0, -1], "π/2": [1, 0], "π/4": [1, 1], "3π/4": [1, -1] };

/** The values that a word of a rule stands for. */
function valuesOf(word) {
  if (word === "y") return [f.MIN_POSITIVE_SUBNORMAL, f.ONE, f.MAX];
  if (word === "x") return [...valuesOf("±y"), ...valuesOf("±0")];
  if (word.startsWith("±")) return valuesOf(word.slice(1)).flatMap((x) => [x, f.neg(x)]);
  return [word in ANGLES ? f.atan2(...ANGLES[word].map((side) => f.from(side))) : f.parse(word)];
}

function numbersOf(pair) {
  const [re, im] = pair.split(",").map(valuesOf);
  return re.flatMap((x) => im.map((y) => c.complex(x, y)));
}

test.each(Object.entries(RULES))("%s has its special values", (name, rules) => {
  for (const [operands, results] of rules.split("; ").map((rule) => rule.split(" = ").map(numbersOf))) {
    for (const z of operands) expect(results.map(c.toString), c.toString(z)).toContain(at(name, z));
  }
});

describe("symmetry", () => {
  const parts = ["±0", "±1", "±0.75", "2.5", "±inf"].flatMap(valuesOf);
  const grid = allPairs(parts).map(([re, im]) => c.complex(re, im));
  const ODD = "sin tan sinh tanh asin atan asinh atanh recip".split(" ");
  const EVEN = ["cos", "cosh"];
  const onGrid = (run) => grid.map((z) => c.toString(run(z)));

  test.each([...ODD, ...EVEN, ..."sqrt exp ln log10 acos acosh proj".split(" ")])("of %s", (name) => {
    const run = c[name];
    expect(onGrid((z) => run(c.conj(z)))).toEqual(onGrid((z) => c.conj(run(z))));
    if (ODD.includes(name)) expect(onGrid((z) => run(c.neg(z)))).toEqual(onGrid((z) => c.neg(run(z))));
    if (EVEN.includes(name)) expect(onGrid((z) => run(c.neg(z)))).toEqual(onGrid(run));
  });

  test("of pow", () => {
    const exponents = ["-3", "0.5-1i", "inf", "(1,-inf)"].map(c.parse);
    for (const w of exponents) {
      expect(onGrid((z) => c.pow(c.conj(z), c.conj(w)))).toEqual(onGrid((z) => c.conj(c.pow(z, w))));
    }
  });

  test("the circular functions are the hyperbolic ones, turned", () => {
    const left = ({ re, im }) => c.complex(f.neg(im), re);
    for (const name of ["sin", "tan", "asin", "atan"]) {
      expect(onGrid((z) => left(c[name](z)))).toEqual(onGrid((z) => c[`${name}h`](left(z))));
    }
    expect(onGrid(c.cos)).toEqual(onGrid((z) => c.cosh(left(z))));
  });
});

test.each([
  ["mul", ["(inf,nan)", "1+1i"], "Infinity+Infinityi"],
  ["mul", ["(inf,inf)", "1+0i"], "Infinity+Infinityi"],
  ["mul", ["(nan,-inf)", "(inf,nan)"], "NaN-Infinityi"],
  ["mul", ["(inf,0)", "0"], "NaN+NaNi"],
  ["mul", ["-0-0i", "1-1i"], "-0+0i"],
  ["mulAdd", ["(inf,nan)", "1+1i", "(1,-inf)"], "Infinity+NaNi"],
  ["mulAdd", ["2", "3", "(nan,1)"], "NaN+1i"],
  ["div", ["1-2i", "-0"], "-Infinity+Infinityi"],
  ["div", ["0", "0"], "NaN+NaNi"],
  ["div", ["(inf,nan)", "1+1i"], "Infinity-Infinityi"],
  ["div", ["1+1i", "(nan,inf)"], "0-0i"],
  ["div", ["(inf,1)", "(inf,1)"], "NaN+NaNi"],
  ["recip", ["(inf,1)"], "0-0i"],
  ["proj", ["(nan,-inf)"], "Infinity-0i"],
  ["proj", ["(nan,1)"], "NaN+1i"],
  ["pow", ["(nan,nan)", "0"], "1+0i"],
  ["pow", ["0", "2.5+1i"], "0+0i"],
  ["pow", ["0", "-2.5"], "Infinity+NaNi"],
  ["pow", ["0", "i"], "NaN+NaNi"],
  ["pow", ["2", "-inf"], "0+0i"],
  ["log10", ["0"], "-Infinity+0i"],
])("%s of %j is %s", (name, operands, expected) => {
  expect(at(name, ...operands)).toBe(expected);
});

test("fromPolar takes any size and angle", () => {
  const pairs = [
    [-2, 0],
    [0, 2],
    [Infinity, 0],
    [Infinity, -2],
    [1, Infinity],
    [NaN, 1],
  ];
  const texts = ["-2-0i", "-0+0i", "Infinity+0i", "-Infinity-Infinityi", "NaN+NaNi", "NaN+NaNi"];
  expect(pairs.map((pair) => c.toString(c.fromPolar(...pair)))).toEqual(texts);
});

test("a number with an infinite part is infinite, whatever the other is", () => {
  const kinds = (z) => ["isZero", "isFinite", "isInfinite", "isNaN"].filter((name) => c[name](z)).join();
  const numbers = ["-0+0i", "i", "(inf,nan)", "(1,-inf)", "(1,nan)"].map(c.parse);
  expect(numbers.map(kinds)).toEqual(["isZero,isFinite", "isFinite", "isInfinite", "isInfinite", "isNaN"]);
  expect([c.abs, c.squaredAbs].map((size) => size(numbers[2]))).toEqual([f.INFINITY, f.INFINITY]);
  expect(numbers.map((z) => c.eq(z, c.conj(z)))).toEqual([true, false, false, false, false]);
  expect(numbers.map((z) => c.ne(z, z))).toEqual([false, false, true, false, true]);
});
