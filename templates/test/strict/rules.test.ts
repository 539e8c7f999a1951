// The rule that a failure names, and integer constraints.
import * as plain from "@binade/constraints";
import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { describe, expect, test } from "vitest";
import { firstViolation, FloatArray } from "../../dist/array/index.js";
import * as strict from "../../dist/strict/index.js";
import { f, layout } from "../subject.js";

const { constrain, range } = strict;
const within = (bounds) => constrain(range("R", bounds));
const issueOf = (constraint, value) => constraint["~standard"].validate(value).issues[0].message;

/** From here up, only every second integer is a value of the format. */
const SPARSE = 2n ** BigInt(layout.precision);

test.each(
  [
    ["Positive", 0, { gt: "0" }, "must be greater than 0"],
    ["Positive", NaN, { finite: true }, "must be a finite number"],
    ["Positive", -Infinity, { finite: true }, "must be a finite number"],
    ["Negative", 1, { lt: "0" }, "must be less than 0"],
    ["NonNegative", -1n, { gte: "0" }, "must be at least 0"],
    ["NonPositive", 10n ** 100_000n, { lte: "0" }, "must be at most 0"],
    ["NonZero", -0, { absGt: "0" }, "must not be 0"],
    ["Normalized", 2, { lte: "1" }, "must be at most 1"],
    ["NegativeNormalized", -2, { gte: "-1" }, "must be at least -1"],
    ["Symmetric", -(10n ** 100_000n), { gte: "-1" }, "must be at least -1"],
    ["NonNaN", NaN, { notNaN: true }, "must be a number"],
    [{ gte: 0, lte: 100 }, 101, { lte: "100" }, "must be at most 100"],
    [{ gt: 1, gte: 5n }, 3, { gte: "5" }, "must be at least 5"],
    [{ gte: 0, absGt: " 2 " }, 0, { absGt: "2" }, "must be greater than 2 in magnitude"],
    [{ gte: "1e-99999", lte: 5 }, 0, { gte: "1e-99999" }, "must be at least 1e-99999"],
    [{ gte: -5, lte: "-1e-99999" }, 0, { lte: "-1e-99999" }, "must be at most -1e-99999"],
    [{ integer: true, lte: 100 }, 80.5, { integer: true }, "must be an integer"],
    [{ integer: true, lte: 100 }, 101, { lte: "100" }, "must be at most 100"],
    [{ integer: true, absGt: 2 }, -2, { absGt: "2" }, "must be greater than 2 in magnitude"],
    [{ integer: true }, Infinity, { finite: true }, "must be a finite number"],
  ].map((row, index) => [index, ...row]),
)("case %i: %o names its rule, as it does for plain numbers", (_, which, value, rule, issue) => {
  const free = typeof which === "string" ? plain[which] : range("R", which);
  for (const constraint of [free, constrain(free), strict[which] ?? free]) {
    expect([constraint.tryFrom(value).error.rule, issueOf(constraint, value)]).toEqual([rule, issue]);
    expect(() => constraint.from(value)).toThrow(expect.objectContaining({ rule }));
  }
});

test("an issue names the format where a wider one would do", () => {
  expect(issueOf(strict.Positive, "1e99999")).toBe(`must be a finite number that ${f.NAME} can hold`);
  expect(issueOf(within({ lte: "1e100000" }), "1e99999")).toBe(`must be a finite number that ${f.NAME} can hold`);
  expect(issueOf(within({ integer: true }), SPARSE + 1n)).toBe(`must be an integer that ${f.NAME} can hold`);
});

test("a long name is cut short in every message", () => {
  const name = "N".repeat(100_000);
  const Long = constrain(range(name, { gte: 0 }));
  expect(Long.name).toBe(name);
  const attempts = [() => Long.from(-1), () => Long.from("x"), () => Long.from(null), () => Long.clamp(NaN)];
  for (const attempt of [...attempts, () => Long.assert(f.NEG_ONE), () => constrain(range(name, { gte: "1e99999" }))]) {
    expect(attempt).toThrow(/^.{20,400}$/);
  }
});

describe("integer: true", () => {
  const Whole = within({ integer: true });

  test("takes an integer in any form, but nothing that rounding would change", () => {
    const forms = [80, 80n, "80.0", "0.8e2", "0x50", f.from(80), { significand: 8n, exponent: 1, base: 10 }];
    expect(forms.map(Whole.from)).toEqual(forms.map(() => f.from(80)));
    expect([Whole.from(-0), Whole.from(SPARSE + 2n)]).toEqual([f.ZERO, f.from(SPARSE + 2n)]);

    const fractions = [80.5, 80 + 2 ** -46, `80.${"0".repeat(100)}1`, "1e-99999", 5e-324];
    expect(fractions.map((x) => outcome(() => Whole.from(x)))).toEqual(fractions.map(() => "OutOfRange"));
    for (const odd of [SPARSE + 1n, `${SPARSE + 1n}`]) {
      expect(Whole.tryFrom(odd).error).toMatchObject({ kind: "Inexact", rule: { integer: true } });
      expect(Whole.checkedFrom(odd)).toBeUndefined();
    }
    expect([f.from(2), f.from(2.5)].map(Whole.is)).toEqual([true, false]);
    expect(firstViolation(FloatArray.from([1, -2, 2.5]), Whole)).toBe(2);
  });

  test("a bound is not rounded outwards", () => {
    const Below = within({ integer: true, gte: -SPARSE - 3n, lte: SPARSE + 3n });
    expect([Below.MIN, Below.MAX]).toEqual([f.from(-SPARSE - 2n), f.from(SPARSE + 2n)]);
    expect([3n, 4n].map((step) => Below.tryFrom(SPARSE + step).error.rule)).toEqual([
      { integer: true },
      { lte: `${SPARSE + 3n}` },
    ]);
  });

  test("clamp rounds once", () => {
    const values = [`2.5${"0".repeat(100)}1`, 2.5, 3.5, -0.4, `${SPARSE + 1n}.25`, `${SPARSE}.75`, Infinity];
    expect(values.map(Whole.clamp)).toEqual([3, 2, 4, 0, SPARSE + 2n, SPARSE, f.MAX].map(f.from));
    expect(outcome(() => Whole.clamp(NaN))).toBe("NaN");
  });

  test("holds and clamps as a search of the integers does", () => {
    const ends = [undefined, -2.5, -1, -0.5, 0, 0.5, 1, 3];
    const tests = {
      gt: (n, b) => n > b,
      gte: (n, b) => n >= b,
      lt: (n, b) => n < b,
      lte: (n, b) => n <= b,
      absGt: (n, b) => Math.abs(n) > b,
    };
    const integers = times(21, (index) => index - 10);
    const pairs = [
      ["gt", "lt"],
      ["gte", "lte"],
      ["gt", "lte"],
      ["gte", "absGt"],
      ["lt", "absGt"],
    ];
    const all = pairs.flatMap(([a, b]) => ends.flatMap((x) => ends.map((y) => ({ [a]: x, [b]: y }))));

    for (const bounds of all) {
      const inside = integers.filter((n) =>
        Object.entries(bounds).every(([key, b]) => b === undefined || tests[key](n, b)),
      );
      const free = outcome(() => range("R", { integer: true, ...bounds }));
      expect(free === "OutOfRange").toBe(inside.length === 0);
      if (inside.length === 0) continue;

      const { is, clamp } = constrain(free);
      const found = [free.is, (n) => free.is(BigInt(n)), (n) => is(f.from(n))].map((holds) => integers.filter(holds));
      expect(found).toEqual([inside, inside, inside]);
      const values = [-4.25, -2.75, -0.75, -0.25, 0.25, 0.75, 1.25, 3.25];
      const nearest = (x) => inside.reduce((best, n) => (Math.abs(n - x) < Math.abs(best - x) ? n : best));
      expect(values.map(clamp).map(f.toNumber)).toEqual(values.map(nearest));
    }
  });
});
