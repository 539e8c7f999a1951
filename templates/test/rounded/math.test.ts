import { times } from "@binade/oracle/compare";
import { MATH_NAMES, MathCases, takesInteger } from "@binade/oracle/math";
import { expect, test } from "vitest";
import * as counted from "../../lib/rounded/index.js";
import { countFallbacks, f as countedMain } from "../math/count-fallbacks.js";
import { FAST_NAMES } from "../math/fast-names.js";
import { f, layout } from "../subject.js";
import { mathMismatches, rounded } from "./compare.js";

const COUNT = Number(process.env.BINADE_CASES ?? 8000 / Math.max(layout.bits, 32));

test.each(MATH_NAMES)("%s agrees with MPFR in every rounding", (name) => {
  const cases = new MathCases(layout, name, "rounded");
  expect(mathMismatches(name, cases.mixed(COUNT), cases)).toEqual([]);
});

test.each(["sin", "cos"])("sinCos gives MPFR's %s in every rounding", (name) => {
  const cases = new MathCases(layout, name, "sinCos");
  const member = (x, rounding) => rounded.sinCos(x, rounding)[name === "sin" ? 0 : 1];
  expect(mathMismatches(name, cases.mixed(COUNT), cases, { [name]: member })).toEqual([]);
});

test("lnGamma gives the sign of gamma", () => {
  expect(["0.5", "-0.5", "-1.5", "-0"].map((x) => rounded.lnGamma(f.from(x), "floor")[1])).toEqual([1, -1, 1, -1]);
});

test.skipIf(layout.bits < 16)("usual arguments stay on the fast paths", () => {
  const frequent = FAST_NAMES.filter((name) => {
    const cases = new MathCases(layout, name, "fast");
    const calls = times(300, () => cases.numbers("usual"));
    const run = ([x, y]) => counted[name](countedMain.from(x), ...second(name, y), "floor");
    return countFallbacks(() => calls.forEach(run)) > 2;
  });
  expect(frequent).toEqual([]);
});

test.runIf(layout.bits === 16)("results among the least subnormals stay on the fast paths", () => {
  const cases = new MathCases(layout, "exp", "least");
  const shares = Array.from({ length: 24 }, (_, index) => (index + 1) / 8);
  const powers = shares.map((share) => Math.log(share * f.toNumber(f.MIN_POSITIVE_SUBNORMAL)));
  const operands = powers.map((power) => [f.toBits(f.from(power))]);
  expect(mathMismatches("exp", operands, cases)).toEqual([]);
  expect(countFallbacks(() => powers.forEach((power) => counted.exp(countedMain.from(power), "ceil")))).toBe(0);
});

function second(name, y) {
  if (y === undefined) return [];
  return [takesInteger(name) ? y : countedMain.from(y)];
}

const { MAX, MIN, MIN_POSITIVE } = f;
const exactly = (name, ...operands) => [name, operands.map((x) => (typeof x === "bigint" ? x : f.toBits(f.from(x))))];

test
  .skipIf(layout.bits < 16)
  .each([
    ...[
      "sin",
      "cos",
      "tan",
      "asin",
      "atan",
      "sinh",
      "cosh",
      "tanh",
      "asinh",
      "atanh",
      "exp",
      "expm1",
      "ln1p",
      "cosPi",
    ].map((name) => exactly(name, MIN_POSITIVE)),
    ...["exp", "exp2", "exp10", "expm1", "sinh", "tanh", "erf", "erfc", "atanPi"].flatMap((name) =>
      [MAX, MIN].map((x) => exactly(name, x)),
    ),
    ...[exactly("exp", 0), exactly("ln", 1), exactly("exp2", -3), exactly("exp10", 2), exactly("exp2m1", 3)],
    ...[exactly("log2", 8), exactly("log10", 100), exactly("log2p1", 7), exactly("log", 81, 3), exactly("gamma", 5)],
    ...[exactly("pow", 81, 0.75), exactly("powi", -3, 3n), exactly("compound", 1, 10n), exactly("rootn", -27, 3n)],
    ...[exactly("cbrt", 27), exactly("rsqrt", 16), exactly("hypot", 3, 4), exactly("hypot", MAX, MIN_POSITIVE)],
    ...[exactly("sinPi", 0.5), exactly("tanPi", 0.25), exactly("acosPi", -1), exactly("atan2Pi", 1, -1)],
  ])("%s is settled with no fallback where it is exact, or a hair from a value (%#)", (name, operands) => {
  const cases = new MathCases(layout, name, "known");
  expect(mathMismatches(name, [operands], cases)).toEqual([]);
  const [x, y] = operands;
  const rest = y === undefined ? [] : [takesInteger(name) ? Number(y) : countedMain.fromBits(y)];
  const run = (rounding) => counted[name](countedMain.fromBits(x), ...rest, rounding);
  expect(countFallbacks(() => ["floor", "ceil", "trunc"].forEach(run))).toBe(0);
});
