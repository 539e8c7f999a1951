// Each short stand-in against the whole result, which plain integers give.
import { times } from "@binade/oracle/compare";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import * as exact from "../dist/internal.js";

const ROUNDINGS = ["nearestEven", "nearestAway", "trunc", "floor", "ceil"];
const UNIT = -6000;
const random = new Random("stand-ins");

/** Runs of ones, lone bits and random bits, so that carries, ties and cancellation are common. */
function draw(exponent) {
  const length = random.pick([1, 2, 3, 8, 30, 600]);
  const power = 1n << BigInt(length);
  const significand = random.pick([1n, power, power - 1n, power + 1n, random.bits(length) + 1n]);
  return { negative: random.boolean(), significand, exponent };
}

const anyExponent = () =>
  random.pick([0, 0, 512, -512, 1024, -2048]) + random.integer(-12, 12) * random.pick([0, 1, 50]);
const integerOf = (x) => exact.signedSignificand(x) << BigInt(x.exponent - UNIT);
const sumOf = (terms) =>
  exact.fromInteger(
    terms.map(integerOf).reduce((a, b) => a + b),
    UNIT,
  );

function expectToRoundAlike(standIn, truth, precision) {
  const roundings = (x) =>
    [precision, 1].flatMap((bits) =>
      ROUNDINGS.map((rounding) => exact.hexText(exact.round(x, exact.unboundedFormat(bits), rounding))),
    );
  expect(roundings(standIn).join()).toBe(roundings(truth).join());
}

function sum(terms) {
  const total = new exact.Sum();
  for (const term of terms) total.add(term);
  return total;
}

test("shortAdd", () => {
  for (let count = 0; count < 3000; count++) {
    const [a, b, precision] = [draw(anyExponent()), draw(anyExponent()), random.integer(1, 32)];
    expectToRoundAlike(exact.shortAdd(a, b, precision), sumOf([a, b]), precision);
  }
});

test("Sum", () => {
  for (let count = 0; count < 3000; count++) {
    const drawn = times(random.integer(1, 6), () => draw(anyExponent()));
    // The same value with another exponent can fall in another bin.
    const opposite = (x) => exact.fromInteger(-exact.signedSignificand(x) << 700n, x.exponent - 700);
    const terms = [...drawn, ...drawn.filter(() => random.boolean()).map(opposite)];
    const precision = random.integer(1, 32);
    expectToRoundAlike(sum(terms).shortTotal(precision), sumOf(terms), precision);
    expect(exact.hexText(sum(terms).total())).toBe(exact.hexText(sumOf(terms)));
  }
});

test("divEuclid", () => {
  for (let count = 0; count < 3000; count++) {
    const [a, b, precision] = [draw(anyExponent()), draw(anyExponent()), random.integer(1, 32)];
    const [dividend, divisor] = [exact.abs(a), exact.abs(b)].map(integerOf);
    const significand = (a.negative ? dividend + divisor - 1n : dividend) / divisor;
    const truth = { negative: a.negative !== b.negative, significand, exponent: 0 };
    expectToRoundAlike(exact.divEuclid(a, b, precision), truth, precision);
  }
});

test("operands may lie further apart than any BigInt is long", () => {
  const [vast, three] = [exact.fromInteger(1n, 2 ** 40), exact.fromInteger(3n)];
  const floor = (x) => exact.hexText(exact.round(x, exact.unboundedFormat(5), "floor"));
  expect(floor(exact.shortAdd(vast, exact.neg(three), 5))).toBe(`0x1.fp+${2 ** 40 - 1}`);
  expect(floor(sum([vast, exact.neg(three)]).shortTotal(5))).toBe(`0x1.fp+${2 ** 40 - 1}`);
  expect(floor(exact.divEuclid(vast, three, 5))).toBe(`0x1.5p+${2 ** 40 - 2}`);
  expect(floor(exact.rem(vast, three))).toBe("0x1p+0");
  expect(floor(exact.remainder(exact.scale(vast, 1), three))).toBe("-0x1p+0");
});

test("a sum with terms all the way down stays short", () => {
  const terms = times(1000, () => 0).map((_, index) => exact.fromInteger((1n << 500n) - 1n, -500 * index));
  expect(exact.bitLength(sum(terms).shortTotal(237).significand)).toBeLessThan(2000);
});

test.each([
  ["nearestEven", "halfEven"],
  ["nearestAway", "halfExpand"],
  ["trunc", "trunc"],
  ["floor", "floor"],
  ["ceil", "ceil"],
])("digits round by %s as Intl's do", (rounding, roundingMode) => {
  const intl = (options) => new Intl.NumberFormat("en", { roundingMode, useGrouping: false, ...options });
  const fixed = intl({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const significant = intl({ maximumSignificantDigits: 2 });
  // Sixteenths have short decimals, so Intl sees the exact value.
  for (const x of times(300, () => random.integer(-2000, 2000) / 16).concat(9.9375, -99.5, 0.0625, -0.0625)) {
    const value = exact.fromNumber(x);
    expect(exact.fixedText(value, 1, rounding)).toBe(fixed.format(x));
    expect(Number(exact.precisionText(value, exact.DOUBLE, 2, rounding))).toBe(Number(significant.format(x)));
    expect(Number(exact.exponentialText(value, exact.DOUBLE, 1, rounding))).toBe(Number(significant.format(x)));
  }
});
