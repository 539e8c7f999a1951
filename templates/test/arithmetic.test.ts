import { mismatches } from "@binade/oracle/compare";
import { MODE, mpfr } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";
import { besideMultiples, makeCases } from "./cases.js";
import { fewerIfWide, roundingOperations, speckledLists, sum, termLists } from "./references.js";
import { f, layout, onBits, oracle } from "./subject.js";

const NEAREST = MODE.nearestEven;
const { bias, signBit } = layout;

const cases = makeCases("arithmetic", 2000);
const { singles, pairs, triples } = cases;

const named =
  (name) =>
  (...patterns) =>
    oracle.call(name, ...patterns);
const computed =
  (computation) =>
  (...patterns) =>
    oracle.compute(computation, patterns);

function fract(result, x) {
  mpfr.mpfr_trunc(result, x);
  return mpfr.mpfr_sub(result, x, result, NEAREST);
}

describe("agrees with MPFR", () => {
  test.each([
    ...roundingOperations(cases).map(([name, list, reference]) => [name, list, computed(reference(NEAREST))]),
    ["rem", fewerIfWide(pairs), named("fmod")],
    ["remainder", fewerIfWide(pairs), named("remainder")],
    ["neg", singles, named("neg")],
    ["abs", singles, named("abs")],
    ["copysign", pairs, named("copysign")],
    ["signum", singles, (x) => (layout.isNaN(x) ? x : layout.one | (x & signBit))],
    ["min", pairs, named("min")],
    ["max", pairs, named("max")],
    ["minimum", pairs, (...both) => (both.includes(layout.nan) ? layout.nan : oracle.call("min", ...both))],
    ["maximum", pairs, (...both) => (both.includes(layout.nan) ? layout.nan : oracle.call("max", ...both))],
    ["floor", singles, named("rint_floor")],
    ["ceil", singles, named("rint_ceil")],
    ["trunc", singles, named("rint_trunc")],
    ["round", singles, named("rint_round")],
    ["roundTiesEven", singles, named("rint")],
    ["fract", singles, computed(fract)],
  ])("%s", (name, cases, expected) => {
    expect(mismatches(layout, cases, onBits(f[name]), expected)).toEqual([]);
  });

  test.each([
    ["rem", "fmod"],
    ["remainder", "remainder"],
  ])("%s beside whole and half multiples, at each length of the quotient", (name, reference) => {
    expect(mismatches(layout, besideMultiples(), onBits(f[name]), named(reference))).toEqual([]);
  });

  test("sum", () => {
    const actual = onBits((...terms) => f.sum(terms));
    expect(mismatches(layout, [...termLists(200), ...triples.slice(-500)], actual, computed(sum(NEAREST)))).toEqual([]);
  });

  test.each([0, 1021, 1024, 2047])("sum of an iterator, and of a typed array, with %i zeros in the middle", (count) => {
    const zeros = Array(count).fill(f.ZERO);
    const padded = (terms) => terms.toSpliced(2, 0, ...zeros);
    const lists = fewerIfWide([...termLists(20), ...speckledLists()]);
    const forms = typeof f.ZERO === "number" ? [(terms) => Float64Array.from(terms)] : [];
    for (const form of [(terms) => terms.values(), ...forms]) {
      const actual = onBits((...terms) => f.sum(form(padded(terms))));
      expect(mismatches(layout, lists, actual, computed(sum(NEAREST)))).toEqual([]);
    }
  });

  test("product", () => {
    const leftToRight = (a, b, c) => oracle.call("mul", oracle.call("mul", a, b), c);
    expect(
      mismatches(
        layout,
        triples,
        onBits((...factors) => f.product(factors)),
        leftToRight,
      ),
    ).toEqual([]);
  });
});

test("mulAdd does not round twice: a tiny addend decides a product that is a tie", () => {
  // 1.5 × (1 + 3 ε) is halfway between 1.5 + 4 ε and 1.5 + 5 ε; scaled up, so that the addend is far below.
  const a = f.ldexp(f.from(1.5), bias - 1);
  const b = f.fromBits(layout.one + 3n);
  const stepsUp = (c) => f.toBits(f.mulAdd(a, b, c)) - f.toBits(a);
  expect([f.neg(f.MIN_POSITIVE_SUBNORMAL), f.ZERO, f.MIN_POSITIVE_SUBNORMAL].map(stepsUp)).toEqual([4n, 4n, 5n]);
});

test("empty sums and products, and sums of zeros", () => {
  const results = [
    f.sum([]),
    f.sum([f.NEG_ZERO, f.NEG_ZERO]),
    f.sum(new Set([f.NEG_ZERO, f.ONE, f.NEG_ONE])),
    f.product([]),
  ];
  expect(results.map(f.toNumber)).toEqual([0, -0, 0, 1]);
});

test("a sum may run inside the iterable of another, or after one that threw", () => {
  function* terms(fails) {
    yield f.ONE;
    yield f.sum([f.TWO, f.TWO]);
    if (fails) throw new Error("no more");
  }
  expect(() => f.sum(terms(true))).toThrow("no more");
  expect(f.toNumber(f.sum(terms(false)))).toBe(5);
});

test("a sum takes what a list's own iterator gives", () => {
  const evenOnly = (List) =>
    class extends List {
      *[Symbol.iterator]() {
        for (let index = 0; index < this.length; index += 2) yield this[index];
      }
    };
  const terms = [1, 2, 4].map(f.fromNumber);
  for (const List of typeof f.ZERO === "number" ? [Array, Float64Array] : [Array]) {
    expect(f.toNumber(f.sum(evenOnly(List).from(terms)))).toBe(5);
  }
});

test("a sum of millions of terms loses no carry", () => {
  const full = f.nextDown(f.TWO);
  function* terms() {
    for (let count = 0; count < 2 ** 21 + 2 ** 19; count++) yield full;
    yield f.MIN_POSITIVE_SUBNORMAL;
    const opposite = f.ldexp(f.neg(full), 9);
    for (let count = 0; count < 2 ** 12 + 2 ** 10; count++) yield opposite;
  }
  expect(f.toBits(f.sum(terms()))).toBe(1n);
});

test("clamp and clampMagnitude", () => {
  const values = [-Infinity, -3, -0, 1.5, 3, NaN].map(f.fromNumber);
  expect(values.map((x) => f.toNumber(f.clamp(x, f.NEG_ONE, f.TWO)))).toEqual([-1, -1, -0, 1.5, 2, NaN]);
  expect(values.map((x) => f.toNumber(f.clampMagnitude(x, f.TWO)))).toEqual([-2, -2, -0, 1.5, 2, NaN]);

  const outOfRange = expect.objectContaining({ name: "FloatError", kind: "OutOfRange" });
  expect(() => f.clamp(f.ONE, f.TWO, f.ONE)).toThrow("clamp: the bounds 2 and 1");
  expect(() => f.clamp(f.ONE, f.NAN, f.ONE)).toThrow(outOfRange);
  expect(() => f.clamp(f.ONE, f.ONE, f.NAN)).toThrow(outOfRange);
  expect(() => f.clampMagnitude(f.ONE, f.NEG_ONE)).toThrow(outOfRange);
  expect(() => f.clampMagnitude(f.ONE, f.NAN)).toThrow(outOfRange);
});
