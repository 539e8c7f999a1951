import * as plain from "@binade/constraints";
import { outcome } from "@binade/oracle/failure";
import { specialValues } from "@binade/oracle/inputs";
import { expect, test } from "vitest";
import * as strict from "../../dist/strict/index.js";
import { membershipTest } from "../../lib/strict/membership.js";
import { f, layout } from "../subject.js";

const { constrain, NonNegative, NonZero, Normalized, Positive, range } = strict;
const VALUES = specialValues(layout).map(f.fromBits);
const TINY = f.MIN_POSITIVE_SUBNORMAL;

/** A number in the same region as `x`, where `toNumber` might round it out. */
function standIn(x) {
  if (!f.isFinite(x) || f.isZero(x)) return f.toNumber(x);
  return (f.isSignNegative(x) ? -1 : 1) * 2 ** f.partialCmp(f.abs(x), f.ONE);
}

const NAMES = ["Finite", "Positive", "Negative", "NonNegative", "NonPositive", "NonZero", "NonNaN"];

test.each([...NAMES, "Normalized", "NegativeNormalized", "Symmetric"])("%s holds what it holds for numbers", (name) => {
  const constraint = strict[name];
  const inside = VALUES.filter((x) => plain[name].is(standIn(x)));
  const withoutNegZero = inside.map((x) => f.add(x, f.ZERO));

  for (const holds of [
    constraint.is,
    membershipTest(constraint),
    membershipTest(plain[name]),
    constrain(plain[name]).is,
  ]) {
    expect(VALUES.filter((x) => holds(x))).toEqual(inside);
  }
  expect(VALUES.filter((x) => outcome(() => constraint.assert(x)) === undefined)).toEqual(inside);
  expect(VALUES.map(constraint.checkedFrom).filter((x) => x !== undefined)).toEqual(withoutNegZero);
  expect(VALUES.map(constraint.tryFrom).flatMap((result) => (result.ok ? [result.value] : []))).toEqual(withoutNegZero);
  for (const make of [constraint.from, constraint.clamp, constraint.unchecked])
    expect(inside.map(make)).toEqual(withoutNegZero);

  const ends = [withoutNegZero.reduce((a, b) => f.min(a, b)), withoutNegZero.reduce((a, b) => f.max(a, b))];
  expect([constraint.MIN, constraint.MAX]).toEqual(ends);
  expect([-Infinity, Infinity].map(constraint.clamp)).toEqual(ends);
  expect(outcome(() => constraint.clamp(NaN))).toBe("NaN");
});

test("the constructors take any FloatLike, and check after rounding", () => {
  const two = { significand: 1n, exponent: 1, base: 2 };
  expect([2, 2n, "2", two, structuredClone(f.TWO)].map(Positive.from)).toStrictEqual(Array(5).fill(f.TWO));
  expect(Normalized.from(`1.${"0".repeat(80)}1`)).toEqual(f.ONE);
  expect(["-1e-99999", -0].map(NonNegative.from)).toEqual([f.ZERO, f.ZERO]);
  expect(["1e-99999", "1e99999", "-inf", NaN, -1n, "1px", null].map((x) => outcome(() => Positive.from(x)))).toEqual([
    "OutOfRange",
    "PosInf",
    "NegInf",
    "NaN",
    "OutOfRange",
    "Syntax",
    "TypeError",
  ]);
  expect(Positive.checkedFrom("1px")).toBeUndefined();
});

test("a failure names the operation, the value and the rule, and is no Error", () => {
  expect(Positive.tryFrom("1e-99999").error).toStrictEqual({
    kind: "OutOfRange",
    value: "1e-99999",
    message: `Positive.tryFrom: "1e-99999" (0 in ${f.NAME}) is not Positive (finite, x > 0)`,
    rule: { gt: "0" },
  });
  expect(Positive.tryFrom("1px").error).not.toBeInstanceOf(Error);
  expect(() => Normalized.from(1.5)).toThrow("Normalized.from: 1.5 is not Normalized (0 ≤ x ≤ 1)");
  expect(() => Normalized.assert(structuredClone(f.from("1.1")))).toThrow("Normalized.assert: 1.1 is not Normalized");
  expect(() => Positive.from([])).toThrow(/^Positive\.from: expected .*, got an object$/);
  expect(() => Positive.assert("1")).toThrow(TypeError);
});

test("is and validate take anything, and never throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [undefined, null, true, Symbol(), () => 1, [], {}, Object.create(null), proxy, "", "1px"]) {
    expect(Positive.is(value)).toBe(false);
    expect(Positive["~standard"].validate(value)).toEqual({
      issues: [{ message: "must be a number" }],
    });
  }
  expect(["2", 2n].filter(Positive.is)).toEqual([]);
  expect(Positive.is(0.1)).toBe(f.isFloat(0.1));
  expect(Positive["~standard"].validate("2")).toEqual({ value: f.TWO });
});

test("clamp leaves a gap on the nearer side", () => {
  expect([0, -0].map(NonZero.clamp)).toEqual([TINY, TINY]);
  const Large = constrain(range("Large", { absGt: 2 }));
  const above = f.nextUp(f.TWO);
  expect([-3, -2, -0.5, 0, 2].map(Large.clamp)).toEqual([f.from(-3), f.neg(above), f.neg(above), above, above]);
});

test.each([
  [{ gte: 0, lte: 100 }, f.ZERO, f.from(100)],
  [{ gte: "-0.1", lte: "0.1" }, f.from("-0.1"), f.from("0.1")],
  [{ gt: "0.1", lt: 3n }, f.nextUp(f.from("0.1")), f.nextDown(f.from(3))],
  [{ gte: "1e-99999", lte: `0.${"9".repeat(80)}` }, TINY, f.nextDown(f.ONE)],
  [{ gte: `1.${"0".repeat(80)}1`, lte: "1e99999" }, f.nextUp(f.ONE), f.MAX],
  [{ gt: "-1e99999", lte: "-1e-99999" }, f.MIN, f.neg(TINY)],
  [{ gte: -0, lte: -0 }, f.ZERO, f.ZERO],
  [{ gte: -2, absGt: 2 }, f.nextUp(f.TWO), f.MAX],
  [{ lt: 1, absGt: 2 }, f.MIN, f.nextDown(f.from(-2))],
  [{}, f.MIN, f.MAX],
])("the range %o has the right ends", (bounds, low, high) => {
  const { MIN, MAX, is } = constrain(range("R", bounds));
  expect([MIN, MAX]).toEqual([low, high]);
  expect([f.nextDown(low), low, high, f.nextUp(high), f.NAN].map(is)).toEqual([false, true, true, false, false]);
});

test.each([
  { gte: "1e99999" },
  { gt: "1e99999" },
  { absGt: "1e99999" },
  { gt: 0, lte: "1e-99999" },
  { gt: 2, lt: `2.${"0".repeat(80)}1` },
  { gte: -2, lte: `2.${"0".repeat(80)}1`, absGt: 2 },
])("constrain refuses %o, which has no value here", (bounds) => {
  const empty = range("Empty", bounds);
  expect(outcome(() => constrain(empty))).toBe("OutOfRange");
  expect(VALUES.filter(membershipTest(empty))).toEqual([]);
});

test("constrain refuses what is no constraint", () => {
  expect(() => constrain({ gte: 0 })).toThrow(TypeError);
});
