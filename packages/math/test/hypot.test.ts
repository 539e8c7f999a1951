import { times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import { LAYOUTS } from "@binade/oracle/layout";
import { MODE, mpfr, Oracle, withNumber } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";
import { hypot } from "../dist/index.js";
import { fromBits, toBits } from "./doubles.js";

const oracle = new Oracle(LAYOUTS.f64);
const inputs = new Inputs(LAYOUTS.f64, "hypot");
const { random } = inputs;

/** MPFR's root of the sum of squares, which 4,400 bits hold exactly. */
function expected(sides: number[]) {
  const length = (result, ...operands) =>
    withNumber(4400, (sum) => {
      mpfr.mpfr_set_si(sum, 0, MODE.nearestEven);
      for (const side of operands) mpfr.mpfr_fma(sum, side, side, sum, MODE.nearestEven);
      return mpfr.mpfr_sqrt(result, sum, MODE.nearestEven);
    });
  return fromBits(oracle.compute(length, sides.map(toBits)));
}

function expectRounded(vectors: number[][]) {
  expect(vectors.filter((sides) => !Object.is(hypot(...sides), expected(sides)))).toEqual([]);
}

/** Three sides whose length is an odd integer of 54 bits, and so a tie: Lebesgue's Pythagorean quadruples. */
function tie(): number[] {
  const [m, n, p, q] = times(4, () => random.bits(26));
  const length = m * m + n * n + p * p + q * q;
  const sides = [m * m + n * n - p * p - q * q, 2n * (m * q + n * p), 2n * (n * q - m * p)];
  const isTie = length % 2n === 1n && length > 2n ** 53n && sides.every((side) => BigInt(Number(side)) === side);
  return isTie ? sides.map(Number) : tie();
}

test("of no argument is 0, and of one is its magnitude", () => {
  expect(hypot()).toBe(0);
  for (const x of [-0, -3, 0.1, -Number.MIN_VALUE, -Number.MAX_VALUE, -Infinity, NaN])
    expect(hypot(x)).toBe(Math.abs(x));
});

test.each([2, 3, 4, 9])("of %i arguments puts an infinity over NaN, and NaN over the rest", (count) => {
  for (let at = 0; at < count; at++) {
    const among = (others: number, value: unknown) =>
      hypot(...times(count, (index) => (index === at ? value : others)));
    expect([among(NaN, -Infinity), among(Infinity, NaN), among(1, Infinity)]).toEqual([Infinity, Infinity, Infinity]);
    expect([among(0, NaN), among(1e300, NaN), among(1, undefined)]).toEqual([NaN, NaN, NaN]);
    expect([among(-0, -0), among(0, "-7")]).toEqual([0, 7]);
    expect(() => among(Infinity, 1n)).toThrow(TypeError);
  }
});

test.each([3, 4, 7, 40])("of %i arguments is rounded once, from the subnormals to overflow", (count) => {
  const centres = [0, 0, 0, -1074, -1050, -1023, -537, -350, 350, 511, 1021, 1023];
  const alike = (centre: number, spread: number) => times(count, () => fromBits(inputs.near(centre, spread)));
  expectRounded(times(6000 / count, () => alike(random.pick(centres), random.pick([0, 2, 30]))));
  expectRounded(times(1000 / count, () => times(count, () => fromBits(inputs.any()))));
});

test("a tie goes to even, unless the least side breaks it", () => {
  const ties = times(200, () => {
    const scale = random.pick([1, 1, 2 ** -53, 2 ** 970, 2 ** -1000]);
    return tie().map((side) => side * scale);
  });
  const broken = ties.map((sides) => [Number.MIN_VALUE, ...sides]);
  expectRounded([...ties, ...ties.map((sides) => [...sides, 0]), ...broken]);
  expect(ties.filter((sides, index) => hypot(...sides) !== hypot(...broken[index])).length).toBeGreaterThan(50);
});

test("a length just beside a tie goes to its own side", () => {
  // The square of the tie after x is x² + 2^-52 x + 2^-106.
  const beside = () => {
    const root = 1 + random.integer(0, 2 ** 20) * 2 ** -22;
    const third = 2 ** -53 * (1 + random.integer(-2, 2) * 2 ** -random.integer(1, 52));
    return [root * root, root * 2 ** -26, third];
  };
  expectRounded(times(500, beside));
});

test("takes as many arguments as the engine's", () => {
  // 90,000 is 300 squared, and one multiplication rounds once.
  expect(hypot(...Array(90_000).fill(0.1))).toBe(300 * 0.1);
});
