import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { MODE } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import * as float from "../../dist/index.js";
import { mpfrDigits, samples, significant } from "./reference.js";

const { from, fromBits, toExponential, toFixed, toPrecision, toRoundedString } = float;

/** MPFR has no ties away from zero, but they go up exactly when the next digit is 5 or more. */
function roundedAway(pattern: bigint, count: number) {
  const { digits, point } = mpfrDigits(pattern, count + 1, MODE.trunc);
  return significant(`${(BigInt(digits) + 5n) / 10n}e${point - count}`);
}

test("toFixed, toExponential and toPrecision equal Number's methods on doubles", () => {
  const random = new Random("number");
  const wide = times(200, () => (random.fraction() - 0.5) * 2 ** random.integer(-80, 69));
  const ties = times(200, () => random.integer(-2000, 2000) / 2 ** random.integer(0, 6));
  for (const x of [0, -0, NaN, Infinity, -Infinity, 0.999999999, 9.5, 99.5, -1e-7, ...wide, ...ties].map(from)) {
    const number = float.toNumber(x);
    const count = random.integer(0, random.pick([3, 99]));
    const ours = [toFixed(x), toFixed(x, count), toExponential(x, count), toPrecision(x, count + 1)];
    const engine = [
      number.toFixed(),
      number.toFixed(count),
      number.toExponential(count),
      number.toPrecision(count + 1),
    ];
    expect(ours).toEqual(engine);
  }
});

test("they have MPFR's digits in full precision", () => {
  const random = new Random("counts");
  for (const pattern of samples("digits", 200)) {
    const x = fromBits(pattern);
    const count = random.integer(1, 120);
    const expected = roundedAway(pattern, count);
    expect([toPrecision(x, count), toExponential(x, count - 1)].map(significant)).toEqual([expected, expected]);

    const decimals = count - mpfrDigits(pattern, 1, MODE.trunc).point;
    if (decimals >= 0 && decimals <= 10_000) expect(significant(toFixed(x, decimals))).toEqual(expected);
  }
});

test("with no count, toExponential and toPrecision have the shortest digits", () => {
  for (const text of ["0.1", "-250", "0", "-0", "NaN"]) {
    expect([toExponential(from(text)), toPrecision(from(text))]).toEqual([
      Number(text).toExponential(),
      Number(text).toPrecision(),
    ]);
  }
});

test("toFixed never turns to an exponent", () => {
  expect(toFixed(float.MAX, 1)).toBe(`${float.toBigInt(float.MAX)}.0`);
});

test("a count is an integer up to 10,000", () => {
  expect(toFixed(from(0.5), 10_000)).toBe("0.5".padEnd(10_002, "0"));
  expect(toPrecision(from(0.5), 10_000)).toBe("0.5".padEnd(10_002, "0"));
  expect(outcome(() => toPrecision(float.ONE, 0))).toBe("OutOfRange");
  for (const print of [toFixed, toExponential, toPrecision]) {
    const outcomes = [-1, 1.5, NaN, 10_001, Infinity, "2", null].map((count) => outcome(() => print(float.NAN, count)));
    expect(outcomes).toEqual(["OutOfRange", "OutOfRange", "OutOfRange", "Limit", "Limit", "TypeError", "TypeError"]);
  }
});

test("toRoundedString has DIGITS digits, ties to even, and no zeros at the end", () => {
  expect(toRoundedString(float.add(from("0.1"), from("0.2")))).toBe("0.3");
  expect([-0, 100, -Infinity].map(from).map(toRoundedString)).toEqual(["-0", "100", "-Infinity"]);
  for (const pattern of samples("rounded", 200)) {
    const { digits, point } = mpfrDigits(pattern, Math.max(float.DIGITS, 1));
    expect(significant(toRoundedString(fromBits(pattern)))).toEqual(significant(`0.${digits}e${point}`));
  }
});
