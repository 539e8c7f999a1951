// The fast paths decide almost every case themselves, ties included.
import { mismatches, times } from "@binade/oracle/compare";
import { Layout } from "@binade/oracle/layout";
import { MATH, MathCases, patternFunction, takesInteger } from "@binade/oracle/math";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import { countFallbacks, f as api } from "../count-fallbacks.js";
import { settle } from "../../../lib/shared/math/narrow/rounding.js";

const layout = Layout.of(api);
const CALLS = 50_000;
const random = new Random("fallbacks");
const SPREADS = {
  "from 0.1 to 10": times(CALLS + 1, () => api.fromNumber(0.1 + 9.9 * random.fraction())),
  "of any bit pattern": times(CALLS + 1, () => api.fromBits(random.bits(api.BITS))),
};

// Eight bits hold so few values that a single fallback is a large share.
test.skipIf(api.BITS < 16).each(Object.entries(SPREADS))("under 1 in 10,000 arguments %s falls back", (_, values) => {
  const frequent = FAST_NAMES.filter((name) => {
    const second = (index) => (MATH[name].second === "integer" ? (index % 21) - 10 : values[index + 1]);
    return countFallbacks(() => times(CALLS, (index) => api[name](values[index], second(index)))) >= CALLS / 10_000;
  });
  expect(frequent).toEqual([]);
});

test.each(["pow", "powi", "hypot", "atan2", "exp2"])("%s rounds its ties with no fallback", (name) => {
  const cases = new MathCases(layout, name, "ties");
  const hard = times(500, () => cases.hard());
  const run = () => expect(mismatches(layout, hard, patternFunction(api, name), cases.expected)).toEqual([]);
  expect(countFallbacks(run)).toBe(0);
});

test("factorials and special values need no fallback", () => {
  const special = [api.ZERO, api.NEG_ZERO, api.ONE, api.NEG_ONE, api.INFINITY, api.NEG_INFINITY, api.NAN];
  const run = () => {
    for (let n = 1; n < 40; n++) api.gamma(api.fromNumber(n));
    for (const name of FAST_NAMES) {
      for (const a of special) for (const b of takesInteger(name) ? [-1, 0, 1] : special) api[name](a, b);
    }
  };
  expect(countFallbacks(run)).toBe(0);
});

const { EPSILON, MAX, MIN_POSITIVE_SUBNORMAL: LEAST } = api;

test.each([
  [1 + EPSILON / 2, 1, 1 + EPSILON],
  [1 - EPSILON / 4, 1 - EPSILON / 2, 1],
  [LEAST / 2, 0, LEAST],
  [api.MIN_POSITIVE - LEAST / 2, api.MIN_POSITIVE - LEAST, api.MIN_POSITIVE],
  [MAX + api.ulp(MAX) / 2, MAX, Infinity],
])("the rounding test hands over just what is within the bound of the tie %d", (tie, below, above) => {
  const offsets = [-(2 ** -41), -(2 ** -42), 0, 2 ** -42, 2 ** -41];
  for (const sign of [1, -1]) {
    const results = offsets.map((offset) => settle(sign * tie * (1 + offset), () => NaN, 0));
    expect(results).toEqual([sign * below, NaN, NaN, NaN, sign * above]);
  }
});
