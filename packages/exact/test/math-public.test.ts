import { MATH, MATH_NAMES, takesInteger } from "@binade/oracle/math";
import { ROUNDINGS } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import * as exact from "../dist/index.js";
import * as internal from "../dist/internal.js";
import { reference } from "./math-reference.js";

const { add, from, INFINITY, NAN, NEG_INFINITY, NEG_ONE, of, ONE, sub, ZERO } = exact;
const power = (exponent) => of(1n, exponent);
const failure = (kind, message) => expect.objectContaining({ kind, message: expect.stringMatching(message) });

function call(name, operands, precision, rounding) {
  const args = takesInteger(name) ? [operands[0], Number(exact.toString(operands[1]))] : operands;
  return [exact[name](...args, precision, rounding)].flat()[0];
}

function expectMpfr(name, operands, precision, rounding) {
  const expected = reference(name, operands, precision, rounding);
  const actual = call(name, operands, precision, rounding);
  expect(actual, `${name} to ${precision} bits, ${rounding}`).toEqual(expected);
}

test.each(MATH_NAMES)(
  "%s agrees with MPFR from 1 to 1,200 bits, in every rounding, for short and long arguments",
  (name) => {
    const random = new Random(name);
    const operand = () => {
      const length = random.pick([1, 2, 5, 100]);
      const significand = random.bits(length) | 1n;
      return of(random.integer(0, 3) ? significand : -significand, random.integer(-3, 5) - length);
    };
    const second = () => (takesInteger(name) ? from(random.integer(-9, 9)) : operand());
    for (const precision of [1, 2, 3, 5, 64, 150]) {
      for (const rounding of [undefined, undefined, undefined, ...ROUNDINGS]) {
        expectMpfr(name, MATH[name].second ? [operand(), second()] : [operand()], precision, rounding);
      }
    }
    expectMpfr(name, [from(name === "acosh" ? 1.7 : 0.7), ...(MATH[name].second ? [from(3)] : [])], 1200);
  },
);

describe("ties go to the even neighbour", () => {
  test.each([
    ["pow", [81, 0.75], 4, 28],
    ["pow", [25, 1.5], 6, 124],
    ["powi", [-3, 3], 4, -28],
    ["cbrt", [125], 2, 4],
    ["cbrt", [-343], 2, -8],
    ["hypot", [3, 4], 2, 4],
    ["log", [243, 9], 2, 2],
    ["log", [2 ** -7, 16], 2, -2],
    ["log2", [2 ** 11], 3, 12],
    ["log10", [1e9], 3, 8],
    ["gamma", [6], 3, 128],
    ["gamma", [7], 5, 704],
  ])("%s of %j to %i bits is %d", (name, operands, precision, expected) => {
    expect(call(name, operands.map(from), precision)).toEqual(from(expected));
  });
});

describe("extreme arguments", () => {
  const shrinking = ["sin", "atan", "tanh", "asinh", "ln1p"];

  test.each([...shrinking, "tan", "asin", "sinh", "atanh", "expm1"])(
    "%s of a tiny tie leans by its next term",
    (name) => {
      for (const tie of [5n, 7n]) {
        const expected = shrinking.includes(name) ? tie - 1n : tie + 1n;
        expect(exact[name](of(tie, -1e15), 2)).toEqual(of(expected, -1e15));
      }
    },
  );

  test("so do atan2 and hypot", () => {
    expect(exact.atan2(from(21), of(3n, 1e15), 2)).toEqual(of(6n, -1e15));
    expect(exact.hypot(of(5n, 1e15), power(-1e15), 2)).toEqual(of(6n, 1e15));
  });

  test("results that differ from a constant by next to nothing", () => {
    const [tiny, huge] = [power(-1e15), power(1e15)];
    const ones = [exact.exp(tiny, 99), exact.cos(tiny, 99), exact.pow(huge, tiny, 99), exact.erfc(tiny, 99)];
    expect([...ones, exact.tanh(huge, 99), exact.erf(huge, 99)]).toEqual(Array(6).fill(ONE));
    expect(exact.expm1(exact.neg(huge), 99)).toEqual(NEG_ONE);
    expect(exact.gamma(tiny, 99)).toEqual(huge);
  });

  test("results far outside every format", () => {
    expect(exact.exp2(from(-1e15), 99)).toEqual(power(-1e15));
    expect(exact.log2(power(1e15), 99)).toEqual(from(1e15));
    expect(exact.cbrt(of(27n, 3e15), 99)).toEqual(of(3n, 1e15));
    for (const name of ["exp", "sinh", "gamma"]) expectMpfr(name, [from(1e7 + 0.5)], 99);
    for (const name of ["ln", "asinh", "acosh", "lnGamma"]) expectMpfr(name, [of(3n, 1e5)], 99);
    expectMpfr("erfc", [from(20_000.5)], 99);
    expectMpfr("gamma", [from(-1e7 - 0.25)], 99);
  });

  test("the working form takes every safe exponent", () => {
    const most = Number.MAX_SAFE_INTEGER;
    const scaled = (significand, exponent) => ({ negative: false, significand, exponent });
    expect(internal.log2(scaled(4n, most), internal.unboundedFormat(60))).toEqual(scaled(2n ** 53n + 1n, 0));
    expect(internal.sin(scaled(3n, -most), internal.DOUBLE)).toEqual(internal.zero(false));
    expect(internal.sin(scaled(3n, -most), internal.unboundedFormat(60))).toEqual(scaled(3n, -most));
    expect(internal.hypot(scaled(3n, most), scaled(4n, most), internal.unboundedFormat(9))).toEqual(scaled(5n, most));
  });

  test.each([40, 120, 140, 400])("cancellation at 2^-%i from a zero", (closeness) => {
    const step = power(-closeness);
    for (const root of [ONE, from(2)]) {
      for (const x of [add(root, step), sub(root, step)]) expectMpfr("lnGamma", [x], 80);
    }
    for (const name of ["ln", "acosh"]) expectMpfr(name, [add(ONE, step)], 80);
    for (const name of ["acos", "atanh"]) expectMpfr(name, [sub(ONE, step)], 80);
    expectMpfr("sin", [exact.pi(closeness)], 80);
    expectMpfr("pow", [add(ONE, step), power(closeness)], 80);
  });
});

test("special values, pairs and π", () => {
  expect([exact.ln(ZERO, 9), exact.ln(NEG_ONE, 9), exact.exp(INFINITY, 9)]).toEqual([NEG_INFINITY, NAN, INFINITY]);
  expect(exact.sinCos(ONE, 70)).toEqual([reference("sin", [ONE], 70), reference("cos", [ONE], 70)]);
  expect([0.5, -0.5, -1, -1.5, -Infinity].map((x) => exact.lnGamma(from(x), 9)[1])).toEqual([1, -1, 1, 1, 1]);
  expect(exact.pi(53)).toEqual(from(Math.PI));
  expect(exact.pi(10_000)).toEqual(reference("acos", [NEG_ONE], 10_000));
});

test.each(ROUNDINGS)("div, sqrt, π and sinCos round by %s", (rounding) => {
  const operands = [from(-2), from(3)];
  expect(exact.div(...operands, 9, rounding)).toEqual(reference("div", operands, 9, rounding));
  expect(exact.sqrt(from(3), 9, rounding)).toEqual(reference("sqrt", [from(3)], 9, rounding));
  expect(exact.pi(9, rounding)).toEqual(reference("acos", [NEG_ONE], 9, rounding));
  expect(exact.sinCos(ONE, 9, rounding)).toEqual(["sin", "cos"].map((name) => reference(name, [ONE], 9, rounding)));
});

test("pi can be passed to map", () => {
  expect([8, 53].map(exact.pi)).toEqual([from(3.140625), from(Math.PI)]);
});

test("remainder is exact, however far apart its operands are", () => {
  const pairs = [
    [7, 4],
    [6, 4],
    [-10, 4],
    [1, Infinity],
    [1, 0],
  ];
  expect(pairs.map((pair) => exact.remainder(...pair.map(from)))).toEqual([-1, -2, -2, 1, NaN].map(from));
  // 4 ** n is one more than a multiple of 3.
  expect(exact.remainder(power(1e15 + 1), from(3))).toEqual(NEG_ONE);
});

describe("refusals", () => {
  test.each([...MATH_NAMES, "sinCos"])("%s checks its arguments", (name) => {
    const rest = { float: [ONE], integer: [1] }[MATH[name]?.second] ?? [];
    expect(() => exact[name](1, ...rest, 53)).toThrow(TypeError);
    expect(() => exact[name](of(1n, 0, 10), ...rest, 53)).toThrow(TypeError);
    expect(() => exact[name](ONE, ...rest)).toThrow(TypeError);
    expect(() => exact[name](ONE, ...rest, 10_001)).toThrow(failure("Limit", `^${name}: .*10001`));
    expect(() => exact[name](ONE, ...rest, 53, "up")).toThrow(failure("OutOfRange", `^${name}: the rounding`));
    for (const precision of [0, 1.5, NaN]) {
      expect(() => exact[name](ONE, ...rest, precision)).toThrow(failure("OutOfRange", `^${name}: `));
    }
  });

  test("powi takes a 32-bit integer", () => {
    expect(() => exact.powi(ONE, 1n, 53)).toThrow(TypeError);
    for (const n of [0.5, 2 ** 31]) expect(() => exact.powi(ONE, n, 53)).toThrow(failure("OutOfRange", "32-bit"));
  });

  test("a result whose exponent is no safe integer", () => {
    for (const name of ["exp", "exp2", "expm1", "sinh", "cosh", "erfc", "gamma"]) {
      for (const x of [power(54), power(1e12)]) expect(() => exact[name](x, 10_000)).toThrow(failure("Limit", name));
    }
    expect(() => exact.pow(from(0.3), power(70), 53)).toThrow(failure("Limit", "exponent"));
  });

  test("work out of all proportion", () => {
    expect(() => exact.sin(power(1e12), 53)).toThrow(failure("Limit", "angle"));
    expect(() => exact.powi(add(from(5), power(-50_000)), 1, 2)).toThrow(failure("Limit", "^powi: .*tie"));
  });
});
