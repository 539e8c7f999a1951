import { outcome } from "@binade/oracle/failure";
import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../codegen/catalogue/index.js";
import { formsOf } from "../codegen/catalogue/names.js";
import { choices, POWER } from "../codegen/catalogue/operation.js";
import { PRECISIONS } from "./strict/precisions.js";

/** By operation, whether finite operands lie outside its domain. */
const REFUSED = {
  "div rem remainder divEuclid remEuclid": (a, b) => b === 0 && "DivisionByZero",
  recip: (x) => x === 0 && "DivisionByZero",
  "sqrt powr": (x) => x < 0,
  clamp: (x, low, high) => low > high,
  clampMagnitude: (x, limit) => limit < 0,
  "ln log2 log10 rsqrt": (x) => x <= 0,
  "ln1p log2p1 log10p1": (x) => x <= -1,
  compound: (x) => x < -1,
  log: (x, base) => x <= 0 || base <= 0 || base === 1,
  "asin acos asinPi acosPi": (x) => Math.abs(x) > 1,
  acosh: (x) => x < 1,
  atanh: (x) => Math.abs(x) >= 1,
  "gamma lnGamma": (x) => x <= 0 && Number.isInteger(x),
};

describe.each(PRECISIONS)("$name", ({ ieee: f, strict }) => {
  const { NAN, INFINITY, NEG_INFINITY, ZERO, ONE, TWO, MAX } = f;
  const VALUES = [NAN, INFINITY, NEG_INFINITY, MAX, ...[-2, -1, -0.5, -0, 0, 1].map(f.from)];

  const kindOf = (x) => (f.isNaN(x) ? "NaN" : f.isSignNegative(x) ? "NegInf" : "PosInf");
  const plusZero = (x) => (f.isZero(x) ? ZERO : x);

  /** What the main entry gives with every -0 as +0, or else the kind of failure. */
  function expected({ name, iterable, second }, floats, rest) {
    const bad = floats.find((x) => !f.isFinite(x));
    if (bad !== undefined) return kindOf(bad);
    const refused = Object.entries(REFUSED).find(([names]) => names.split(" ").includes(name))?.[1](
      ...floats.map(f.toNumber),
    );
    if (refused) return refused === true ? "OutOfRange" : refused;

    const result = iterable ? f[name](floats) : f[name](...floats.map(plusZero), ...rest);
    const first = second ? result[0] : result;
    if (!f.isFinite(first)) return kindOf(first);
    return second ? [plusZero(first), result[1]] : plusZero(first);
  }

  test.each(CATALOGUE)(
    "the three forms of $name give the value of the main entry, or the right failure",
    (operation) => {
      const { throwing, trying, checked } = formsOf(operation.name);
      const takesPower = operation.operands.at(-1).domain === POWER;
      const count = operation.iterable ? 2 : operation.operands.length - Number(takesPower);
      const wanted = [];
      const got = [];

      for (const floats of choices(Array(count).fill(VALUES))) {
        for (const rest of takesPower ? [[-1], [0], [3]] : [[]]) {
          const call = (form, operands) =>
            operation.iterable ? strict[form](operands.values()) : strict[form](...operands, ...rest);
          const right = expected(operation, floats, rest);
          const wrapped = floats.map((value) => ({ ok: true, value }));
          const results = [floats, wrapped].map((operands) => call(trying, operands));
          wanted.push([floats, right, right, right, typeof right === "string" ? undefined : right]);
          got.push([
            floats,
            outcome(() => call(throwing, floats)),
            ...results.map((r) => (r.ok ? r.value : r.error.kind)),
            call(checked, floats),
          ]);
        }
      }
      expect(got).toEqual(wanted);
    },
  );

  test("the first failed operand passes through, and undefined is NoneOperand", () => {
    const [first, second] = [strict.trySqrt(f.NEG_ONE), f.tryParse("x")];
    expect(strict.tryMulAdd(ONE, first, second)).toBe(first);
    expect(strict.tryLog(f.NEG_ONE, second)).toBe(second);
    expect(strict.trySum([ONE, second, first])).toBe(second);
    expect(strict.tryPowi(first, 0.5)).toBe(first);
    expect(
      [strict.tryAdd(undefined, first), strict.tryProduct([ONE, undefined])].map(({ error }) => error.kind),
    ).toEqual(["NoneOperand", "NoneOperand"]);
    expect([strict.checkedAdd(ONE, undefined), strict.checkedSum([undefined])]).toEqual([undefined, undefined]);
  });

  test("a failure names the operation, the value and the rule, and is no Error", () => {
    expect(strict.tryDiv(ONE, ZERO).error).toStrictEqual({
      kind: "DivisionByZero",
      value: ZERO,
      message: "tryDiv: the divisor must be NonZero, not 0",
    });
    expect(() => strict.sqrt(structuredClone(f.from("-0.1")))).toThrow("sqrt: x must be NonNegative, not -0.1");
    expect(() => strict.add(ONE, NAN)).toThrow("add: b must be Finite, not NaN");
    expect(() => strict.mul(MAX, TWO)).toThrow(
      `mul: the result for ${f.toString(MAX)} and 2 must be Finite, not Infinity`,
    );
    expect(() => strict.mul(MAX, TWO)).toThrow(f.FloatError);
    expect(() => strict.clamp(ONE, TWO, ONE)).toThrow("clamp: the upper bound must be at least the lower bound, not 1");
    expect(strict.tryPowi(TWO, 0.5).error.message).toBe("tryPowi: the exponent must be a 32-bit integer, not 0.5");
    expect(strict.checkedPowi(ONE, 2 ** 31)).toBeUndefined();
  });

  test("an operand of the wrong type is a TypeError", () => {
    const calls = [
      () => strict.add(ONE, undefined),
      () => strict.div("1", ONE),
      () => strict.powi(ONE, "2"),
      () => strict.tryAdd(ONE, null),
      () => strict.tryAdd(ONE, { ok: true, value: "1" }),
      () => strict.checkedAdd(ONE, strict.tryNeg(ONE)),
      () => strict.sum([undefined]),
      () => strict.checkedSum([strict.tryNeg(ONE)]),
      () => strict.trySum(ONE),
    ];
    expect(calls.map(outcome)).toEqual(calls.map(() => "TypeError"));
  });

  test("the sum of nothing is 0, and the product 1", () => {
    expect([strict.sum([]), strict.product([])]).toEqual([ZERO, ONE]);
  });
});
