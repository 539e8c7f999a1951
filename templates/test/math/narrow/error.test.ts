// The error of each approximation before it is rounded.
import * as exact from "@binade/exact/internal";
import { Layout } from "@binade/oracle/layout";
import { MathCases, takesInteger } from "@binade/oracle/math";
import { expect, test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import * as api from "../../../dist/index.js";
import * as approximate from "../../../lib/shared/math/narrow/approximate.js";
import { ERROR_BOUND } from "../../../lib/shared/math/narrow/rounding.js";

const COUNT = api.BITS === 32 ? 1000 : 200;
const REFERENCE = { precision: 80, minExponent: -1022, maxExponent: 1023 };
const U = 2 ** -53;

/** The bounds that the source derives, in units of u. */
const BOUNDS = {
  ...{ exp: 230, exp2: 4, expm1: 470, sinh: 473, cosh: 232, tanh: 942 },
  ...{ ln: 12, ln1p: 17, log2: 10, log10: 14, log: 21, asinh: 23, acosh: 23, atanh: 23 },
  ...{ sin: 1040, cos: 1040, tan: 1830, toDegrees: 3, toRadians: 3, asin: 270, acos: 131, atan: 25, atan2: 30 },
  ...{ exp10: 450, exp2m1: 240, exp10m1: 690, log2p1: 14, log10p1: 18, powr: 1230, compound: 1670, rootn: 1230 },
  ...{ rsqrt: 2, sinPi: 785, cosPi: 785, tanPi: 1571, asinPi: 273, acosPi: 134, atanPi: 28, atan2Pi: 33 },
  ...{ pow: 1230, powi: 1230, cbrt: 735, hypot: 2, erf: 270, erfc: 1300, gamma: 190, lnGamma: 700 },
};

/** The error of a case in units of u, or nothing where the bound does not apply. */
function errorOf(name, patterns) {
  const args = patterns.map((pattern, index) =>
    takesInteger(name) && index ? Number(pattern) : api.fromBits(pattern),
  );
  const operands = args.map((value, index) => (takesInteger(name) && index ? value : exact.fromNumber(value)));
  const [truth] = [exact[name](...operands, REFERENCE)].flat();
  const size = Math.abs(exact.toNumber(truth));
  if (!(size > 2 ** -160 && size < 2 ** 160)) return [];

  const y = approximate[name](...args);
  const scale = name === "lnGamma" && args[0] < 0 ? size + 1 : size;
  return [Math.abs(exact.toNumber(exact.sub(exact.fromNumber(y), truth))) / scale / U];
}

test.each(FAST_NAMES)("%s keeps its bound before rounding", (name) => {
  const cases = new MathCases(Layout.of(api), name, "error").mixed(COUNT);
  const errors = cases.flatMap((patterns) => errorOf(name, patterns));
  expect(errors.length).toBeGreaterThan(COUNT / 3);
  expect(errors.filter((error) => !(error <= BOUNDS[name]))).toEqual([]);
  expect(BOUNDS[name] * U).toBeLessThan(ERROR_BOUND);
});
