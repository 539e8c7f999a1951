import { outcome } from "@binade/oracle/failure";
import { expect, test } from "vitest";
import * as constraints from "../dist/index.js";

const { FloatError, NonNegative, NonZero, Positive, range } = constraints;

const RULES = {
  Finite: (x) => Math.abs(x) < Infinity,
  Positive: (x) => x > 0 && x < Infinity,
  Negative: (x) => x < 0 && x > -Infinity,
  NonNegative: (x) => x >= 0 && x < Infinity,
  NonPositive: (x) => x <= 0 && x > -Infinity,
  NonZero: (x) => x !== 0 && Math.abs(x) < Infinity,
  Normalized: (x) => x >= 0 && x <= 1,
  NegativeNormalized: (x) => x >= -1 && x <= 0,
  Symmetric: (x) => Math.abs(x) <= 1,
  NonNaN: (x) => x === x,
};

const NUMBERS = [0, Number.MIN_VALUE, 1 - 2 ** -53, 1, 1 + 2 ** -52, Number.MAX_VALUE, Infinity, NaN].flatMap((x) => [
  x,
  -x,
]);

test.each(Object.entries(RULES))("%s holds the right numbers and bigints", (name, rule) => {
  const constraint = constraints[name];
  expect(constraint.name).toBe(name);
  expect(NUMBERS.filter(constraint.is)).toEqual(NUMBERS.filter(rule));
  expect(NUMBERS.filter((x) => constraint.tryFrom(x).ok)).toEqual(NUMBERS.filter(rule));
  for (const integer of [-2, -1, 0, 1, 2]) expect(constraint.is(BigInt(integer))).toBe(rule(integer));
  expect(constraint.is(10n ** 400n)).toBe(rule(2));
  expect(["1", true, null, undefined, {}, Symbol(), Object(1)].filter(constraint.is)).toEqual([]);
});

test("from gives the value, never -0, or says what is wrong", () => {
  expect([NonNegative.from(-0), NonZero.from(5n), ...[2].map(Positive.from)]).toEqual([0, 5n, 2]);
  expect([NaN, Infinity, -Infinity, -1, 0n, "1"].map((x) => outcome(() => Positive.from(x)))).toEqual([
    "NaN",
    "PosInf",
    "NegInf",
    "OutOfRange",
    "OutOfRange",
    "TypeError",
  ]);
  expect(() => Positive.from(-1)).toThrow(FloatError);
  expect(Positive.tryFrom(-1).error).toStrictEqual({
    kind: "OutOfRange",
    value: -1,
    message: "Positive.tryFrom: -1 is not Positive (finite, x > 0)",
    rule: { gt: "0" },
  });
});

test.each([
  [{ gte: 0, lte: 100 }, [0, -0, 100, 0n, 100n], [-5e-324, 100.00000000000001, 101n, NaN]],
  [{ gt: 0, lt: 1 }, [5e-324, 1 - 2 ** -53], [0, 1, 0n, 1n]],
  [{ lte: "0.1" }, [0.1, -1e308, 0n], [0.10000000000000002, -Infinity, 1n]],
  [{ gt: "0.1" }, [0.10000000000000002], [0.1, Infinity]],
  [{ absGt: 2 }, [-2.5, 3, -3n], [-2, 0, 2, 2n, -2n]],
  [{ gt: 1, gte: 5, lt: 9, lte: 9 }, [5, 8], [4, 9]],
  [{ gte: 3, lte: 3 }, [3, 3n], [2.9999999999999996]],
  [{ gte: -Infinity, lte: "∞", gt: undefined }, [-1e308, 10n ** 400n], [Infinity, -Infinity]],
  [{ gte: " −1_000 ", lt: "0x1.8p1" }, [-1000, 2.9999999999999996], [-1001, 3]],
  // The regions hold, although the bounds round to 0 and to 1.
  [{ gte: "1e-400", lte: "0.99999999999999999999" }, [5e-324], [0, 1]],
  // A bigint meets the bound itself, not the nearest double.
  [{ lte: "18446744073709551615" }, [2n ** 64n - 1n], [2n ** 64n]],
  [{ gt: 2n ** 64n, lt: "1e400" }, [2n ** 64n + 1n, 1e308], [2n ** 64n, 2 ** 64, 10n ** 400n]],
  [{ integer: true, gte: 1, lte: 65535 }, [80, 65535, 1n], [80.5, 0, 65536n, Infinity, NaN]],
  [{ integer: false, gte: 1 }, [80.5], [0.5]],
  // So does an integer.
  [{ integer: true, lte: "18446744073709551615" }, [2 ** 64 - 2048], [2 ** 64]],
  [{ integer: true, gt: "1e1", lt: "2e1" }, [11, 19n], [10, 20, 10n, 20n]],
  [{ gt: "-1e-1000000", lte: "1e1000000" }, [0n, 5n, 10n ** 400n], [-1n]],
  [{ absGt: "2.5e0", gte: "-1e3" }, [3n, -3n, -1000n], [2n, -2n, -1001n]],
])("the range %o holds just what it should", (bounds, inside, outside) => {
  expect([...inside, ...outside].filter(range("R", bounds).is)).toEqual(inside);
});

test.each([
  [{ gte: 2, lte: 1 }, "OutOfRange"],
  [{ gt: 1, lte: 1 }, "OutOfRange"],
  [{ gte: "0.5", lt: 0.5 }, "OutOfRange"],
  [{ gt: -0, lt: 0 }, "OutOfRange"],
  [{ gte: -2, lte: 2, absGt: 2 }, "OutOfRange"],
  [{ gte: Infinity }, "OutOfRange"],
  [{ lte: "-inf" }, "OutOfRange"],
  [{ absGt: Infinity }, "OutOfRange"],
  [{ gte: "1.00000000000000000000002", lte: "1.00000000000000000000001" }, "OutOfRange"],
  [{ gte: NaN }, "NaN"],
  [{ lt: "nan" }, "NaN"],
  ...["", ".", "1,5", "1px", "--1", "1__0", "0x", "1e"].map((gt) => [{ gt }, "Syntax"]),
  [{ lt: "1e999999999999" }, "Limit"],
  [{ integer: true, gt: 2, lt: 3 }, "OutOfRange"],
  [{ integer: true, gte: "1e-9", lte: "0.9" }, "OutOfRange"],
  [{ integer: 1 }, "TypeError"],
  [{ min: 0 }, "TypeError"],
  [{ gt: null }, "TypeError"],
  [undefined, "TypeError"],
])("the range %o is refused as %s", (bounds, kind) => {
  expect(outcome(() => range("R", bounds))).toBe(kind);
});

test("a range that only a wider format can fill is not refused", () => {
  expect(range("R", { gt: "1", lt: "1.00000000000000000000001" }).is(1)).toBe(false);
});

test("a range names itself and its rule, and keeps its own copy of the bounds", () => {
  const bounds = { gte: 0, lte: "100" };
  const Percent = range("Percent", bounds);
  bounds.lte = "1000";
  expect(() => Percent.from(101)).toThrow("Percent.from: 101 is not Percent (finite, x ≥ 0, x ≤ 100)");
  expect(() => range("Odd", { gt: 2, lt: 1 })).toThrow('range "Odd": no value is finite, x > 2, x < 1');
  expect(() => range(5, {})).toThrow(TypeError);
});

test("a bigint bound may be as large as a written one, and no larger", () => {
  const Vast = range("Vast", { gte: 1n << 3_321_928n });
  expect(Vast.tryFrom(5n).error.rule).toEqual({ gte: `0x1${"0".repeat(830_482)}` });
  for (const lte of [1n << 3_321_929n, -1n << (2n ** 27n)]) expect(outcome(() => range("R", { lte }))).toBe("Limit");
});

test("a long name is cut short in messages", () => {
  const name = "N".repeat(100_000);
  const Long = range(name, { gte: 0 });
  expect(Long.name).toBe(name);
  for (const attempt of [() => Long.from(-1), () => Long.from("1"), () => range(name, { gt: 1, lt: 0 })]) {
    expect(attempt).toThrow(/^.{20,300}$/);
  }
});

test("a constraint is a Standard Schema", () => {
  const { validate } = NonNegative["~standard"];
  expect([-0, 2n].map(validate)).toEqual([{ value: 0 }, { value: 2n }]);
  const messages = [-1, "1", undefined].map((value) => validate(value).issues[0].message);
  expect(messages).toEqual(["must be at least 0", "must be a number", "must be a number"]);
});

test("a long bound is rounded once, also at a tie of two doubles", () => {
  const ties = [(2n ** 53n + 1n) << 40n, (2n ** 53n + 3n) << 40n, (2n ** 54n - 1n) << 970n];
  const tiny = (odd: bigint) => [-1n, 0n, 1n].map((step) => `${odd * 5n ** 1075n + step}e-1075`);
  const bounds = [...ties.flatMap((tie) => [tie - 1n, tie, tie + 1n].map(String)), ...tiny(1n), ...tiny(3n)];
  for (const bound of bounds) {
    const nearest = Math.min(Number(bound), Number.MAX_VALUE);
    const [closed, open] = [{ lte: bound }, { lt: bound }].map((bounds) => range("R", bounds).is(nearest));
    expect([closed, open], bound).toEqual([true, Number(bound) === Infinity]);
  }
});
