import { mismatches } from "@binade/oracle/compare";
import { Random } from "@binade/oracle/random";
import { MODE, mpfr } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";
import { makeCases } from "./cases.js";
import { f, layout, onBits, oracle } from "./subject.js";

const { singles, pairs } = makeCases("anatomy", 600);
const { signBit, infinity, nan, bias, precision } = layout;
const finite = singles.filter(([x]) => layout.isFinite(x));
const agree = (cases, ours, expected) => expect(mismatches(layout, cases, ours, expected)).toEqual([]);
const onFloats =
  (operation) =>
  (...patterns) =>
    operation(...patterns.map(f.fromBits));
const holds =
  (name) =>
  (...patterns) =>
    mpfr[`mpfr_${name}_p`](...oracle.load(patterns)) !== 0;

/** Patterns of one sign count up with their magnitudes. */
function stepUp(x) {
  if (x === nan || x === infinity) return x;
  if (x === signBit) return 1n;
  return x < signBit ? x + 1n : x - 1n;
}
const negate = (x) => (x === nan ? x : x ^ signBit);
const stepDown = (x) => negate(stepUp(negate(x)));
const ordinal = (x) => (x < signBit ? x : signBit - x);

describe("anatomy", () => {
  test("nextUp, nextDown and nextAfter step through the patterns", () => {
    agree(singles, onBits(f.nextUp), stepUp);
    agree(singles, onBits(f.nextDown), stepDown);
    agree(pairs, onBits(f.nextAfter), (x, towards) => {
      if (x === nan || towards === nan) return nan;
      if (ordinal(x) === ordinal(towards)) return towards;
      return ordinal(x) < ordinal(towards) ? stepUp(x) : stepDown(x);
    });
  });

  test("ulp is the weight of the last bit", () => {
    agree(singles, onBits(f.ulp), (x) => (layout.isFinite(x) ? oracle.parse(`0x1p${layout.unpack(x).exponent}`) : nan));
  });

  test("ldexp rounds once", () => {
    const random = new Random("ldexp");
    const cases = singles.map(([x]) => {
      const toUnderflow = -layout.field(x) - random.integer(-2, precision + 1);
      const toOverflow = 2 * bias - layout.field(x) + random.integer(-1, 1);
      return [x, BigInt(random.pick([toUnderflow, toOverflow, random.integer(-9, 9), random.integer(-bias, bias)]))];
    });
    const scaled = (x, n) => oracle.compute((result, value) => mpfr.mpfr_mul_2si(result, value, Number(n), 0), [x]);
    agree(cases, (x, n) => f.toBits(f.ldexp(f.fromBits(x), Number(n))), scaled);
  });

  test("ldexp takes any integer, and nothing else", () => {
    expect([1e300, -1e300, 2 ** 32].map((n) => f.toNumber(f.ldexp(f.NEG_ONE, n)))).toEqual([-Infinity, -0, -Infinity]);
    expect(() => f.ldexp(f.ONE, 0.5)).toThrow("ldexp: the exponent must be an integer, not 0.5");
    expect(() => f.ldexp(f.ONE, "1")).toThrow(TypeError);
  });

  test("logB agrees with MPFR", () => {
    const special = (x) => (layout.isNaN(x) ? NaN : layout.isFinite(x) ? -Infinity : Infinity);
    const expected = (x) => (holds("regular")(x) ? mpfr.mpfr_get_exp(...oracle.load([x])) - 1 : special(x));
    agree(singles, onFloats(f.logB), expected);
  });

  test("frexp agrees with MPFR", () => {
    const exponentOf = (x) => (holds("regular")(x) ? mpfr.mpfr_get_exp(...oracle.load([x])) : 0);
    const fractionOf = (x) => {
      const exponent = exponentOf(x);
      return oracle.compute((result, value) => mpfr.mpfr_div_2si(result, value, exponent, 0), [x]);
    };
    agree(
      singles,
      onFloats((x) => f.frexp(x)[1]),
      exponentOf,
    );
    agree(
      singles,
      onBits((x) => f.frexp(x)[0]),
      fractionOf,
    );
  });

  test("integerDecode gives the stored fields", () => {
    for (const [x] of finite) {
      const { negative, significand, exponent } = layout.unpack(x);
      expect(f.integerDecode(f.fromBits(x))).toEqual({ mantissa: significand, exponent, sign: negative ? -1 : 1 });
    }
  });
});

describe("comparisons", () => {
  test.each([
    ["eq", holds("equal")],
    ["ne", (a, b) => !holds("equal")(a, b)],
    ["lt", holds("less")],
    ["le", holds("lessequal")],
    ["gt", holds("greater")],
    ["ge", holds("greaterequal")],
    ["partialCmp", (a, b) => (holds("unordered")(a, b) ? undefined : Math.sign(mpfr.mpfr_cmp(...oracle.load([a, b]))))],
    [
      "totalCmp",
      (a, b) => Math.sign(Number((a < signBit ? a : signBit - a - 1n) - (b < signBit ? b : signBit - b - 1n))),
    ],
  ])("%s", (name, expected) => agree(pairs, onFloats(f[name]), expected));

  test("ulpsBetween counts the patterns between", () => {
    const numbers = pairs.filter((pair) => !pair.includes(nan));
    const distance = (a, b) => (ordinal(a) < ordinal(b) ? ordinal(b) - ordinal(a) : ordinal(a) - ordinal(b));
    agree(numbers, onFloats(f.ulpsBetween), distance);
    expect([f.ulpsBetween(f.NAN, f.NAN), f.ulpsBetween(f.NAN, f.ONE)]).toEqual([0n, 2n * signBit]);
  });

  test("approxEq counts ulps across words, binades and zero", () => {
    const counts = [0n, 1n, 5n, 1n << 32n, (1n << 32n) + 1n].filter((count) => count < layout.one);
    const at = (position) => f.fromBits(position < 0n ? signBit - position : position);
    for (const start of [0n, -3n, layout.one - 2n, -layout.one - 2n]) {
      for (const count of counts) {
        const found = counts.map((ulps) => f.approxEq(at(start), at(start + count), { ulps: Number(ulps) }));
        expect(found).toEqual(counts.map((ulps) => count <= ulps));
      }
    }
  });

  test("approxEq does not round the difference", () => {
    const others = [f.MIN_POSITIVE, f.neg(f.MIN_POSITIVE)];
    expect(others.map((x) => f.approxEq(f.TWO, x, { absolute: 2 }))).toEqual([true, false]);
    expect(others.map((x) => f.approxEq(f.TWO, x, { relative: 1 }))).toEqual([true, false]);
  });

  test("approxEq holds if any given tolerance does", () => {
    const above = (steps) => f.fromBits(layout.one + steps);
    const [three, four] = [3, 4].map(f.from);
    expect([4n, 5n].map((steps) => f.approxEq(f.ONE, above(steps)))).toEqual([true, false]);
    expect([0, 1, 1n].map((ulps) => f.approxEq(f.ONE, above(1n), { ulps }))).toEqual([false, true, true]);
    expect(f.approxEq(f.ONE, above(1n), { absolute: 0 })).toBe(false);
    expect([1, 0.75].map((absolute) => f.approxEq(three, four, { absolute }))).toEqual([true, false]);
    expect(["0.25", 0.125].map((relative) => f.approxEq(three, four, { relative }))).toEqual([true, false]);
    expect(f.approxEq(three, four, { ulps: 0, relative: 0, absolute: f.ONE })).toBe(true);
    expect(f.approxEq(f.MAX, f.MIN, { relative: 1.5 })).toBe(false);
    expect(f.approxEq(f.INFINITY, f.INFINITY)).toBe(true);
    expect(f.approxEq(f.MAX, f.INFINITY, { ulps: 9, absolute: Infinity })).toBe(false);
    expect(f.approxEq(f.NAN, f.NAN)).toBe(false);
  });

  test.each([{ ulps: -1 }, { relative: NaN }, { absolute: f.NEG_ONE }, { epsilon: 1 }])(
    "approxEq refuses %o",
    (bad) => {
      expect(() => f.approxEq(f.ONE, f.ONE, bad)).toThrow(expect.objectContaining({ kind: "OutOfRange" }));
    },
  );
});

describe("classes", () => {
  function classOf(x) {
    if (!layout.isFinite(x)) return x === nan ? "nan" : "infinite";
    if (layout.field(x) > 0) return "normal";
    return layout.magnitude(x) === 0n ? "zero" : "subnormal";
  }

  test.each([
    ["classify", classOf],
    ["isNaN", holds("nan")],
    ["isInfinite", holds("inf")],
    ["isFinite", holds("number")],
    ["isZero", holds("zero")],
    ["isInteger", holds("integer")],
    ["isSpecial", (x) => !holds("regular")(x)],
    ["isNormal", (x) => classOf(x) === "normal"],
    ["isSubnormal", (x) => classOf(x) === "subnormal"],
    ["isSignNegative", (x) => x >= signBit],
    ["isSignPositive", (x) => x < signBit],
    ["isFloat", () => true],
  ])("%s", (name, expected) => agree(singles, onFloats(f[name]), expected));

  test("isFloat refuses what is not of the format", () => {
    const others = ["1", 1n, null, undefined, {}, [], Symbol(), f.toExact(f.ONE)];
    expect(others.filter(f.isFloat)).toEqual([]);
    expect(f.isFloat(0.1)).toBe(f.BITS === 64);
  });
});

describe("doubles", () => {
  test("toNumber rounds as MPFR does", () => {
    const edges = ["0x1.00000000000008", "0x1.000000000000080000000000001", "0x1.fffffffffffff8", "0x1.8"];
    const besideTies = edges.flatMap((edge) =>
      [0, 1023, -1022, -1023, -1074, -1075].map((n) => [oracle.parse(`${edge}p${n}`)]),
    );
    agree([...singles, ...besideTies], onFloats(f.toNumber), (x) =>
      mpfr.mpfr_get_d(...oracle.load([x]), MODE.nearestEven),
    );
  });

  test("fromNumber rounds as MPFR does, on ties and beside them", () => {
    const doubles = new Float64Array([5e-324, -1e-310, Number.MAX_VALUE, 0.1, 2047.4999999850988]);
    const ties = singles.flatMap(([x]) => {
      const [low, high] = [x, stepUp(x)].map((pattern) => mpfr.mpfr_get_d(...oracle.load([pattern]), 0));
      const tie = high === Infinity ? low * (1 + 2 ** -precision / (2 - 2 ** (1 - precision))) : low / 2 + high / 2;
      return [low, tie, tie * (1 + 2 ** -52), tie * (1 - 2 ** -52)];
    });
    const all = [...doubles, ...ties];
    const cases = all.map((_, index) => [BigInt(index)]);
    const rounded = (index) => oracle.compute((result) => mpfr.mpfr_set_d(result, all[index], 0), []);
    agree(cases, (index) => f.toBits(f.fromNumber(all[index])), rounded);
    expect(() => f.fromNumber("1")).toThrow(TypeError);
  });
});
