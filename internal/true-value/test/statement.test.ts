import { CONSTANTS } from "@binade/formula-language";
import * as f64 from "@binade/f64";
import { describe as group, expect, test } from "vitest";
import { describe, errorInUlps, markDigits, trueValue } from "../src/index.js";
import { programOf, truthOf } from "./truth.js";

const stated = (text: string) => describe(truthOf(text));

test.each([
  ["floor(10*sqrt(0.49))", "7"],
  ["sqrt(0.01)==0.1?1:0", "1"],
  ["(-1)^(3^700)", "-1"],
  ["floor(0.29 * 100) + roundTiesEven(0.25 * 10) + 0.7 % 0.2", "31.1"],
  ["cbrt(-0.027) + 0.0016^0.75 + hypot(0.3, 0.4) + rsqrt(6.25)", "0.608"],
  ["rootn(1.1^77, 77) + sqrt(1e-4000) * 1e2000", "2.1"],
  ["log10(0.001) + log(0.125, 4) + log(27 / 8, 2 / 3) + log10p1(-0.9)", "-8.5"],
  ["sinPi(-1 / 6) + cosPi(7 / 3) + 3 * acosPi(-0.5) + atan2Pi(-0.1, -0.1)", "1.25"],
  ["gamma(1001) / gamma(1000)", "1000"],
  ["min(0.1, PI) + 0.1 / inf", "0.1"],
  ["sin(PI) > 0 && 1 > 2 ? 1 : 0.1", "0.1"],
  ["1e-78000", "1e-78000"],
  ["ceil(-0.1)", "-0"],
  ["0.1 - 0.1", "0"],
])("%s is exactly %s", (formula, reference) => {
  expect(stated(formula)).toMatchObject({ reference, isProved: true, remark: "Exact." });
});

const E = "2.718281828459045235360287471352662497757247093699959574966967627724076630353547594";
const HALF_PI = "1.570796326794896619231321691639751442098584699687552910487472296153908203143104499";

test.each([
  ["(1+1e-310)^1e310", E.slice(0, 80)],
  ["atan(inf)", HALF_PI.slice(0, 80)],
  ["-atan(1 / -0)", HALF_PI.slice(0, 80)],
  ["(exp(1e-2000)-1)/1e-2000", "1"],
  ["1 / (1 + exp(-1e30))", "1"],
  ["1e999999999999 / 1e999999999998", "1"],
  // The least value of gamma above 0.
  ["gamma(1.46163214496836234126)", "0.88560319441088870027"],
])("%s is proved to start with %s", (formula, start) => {
  const { reference, isProved, headline } = stated(formula);
  expect([reference?.slice(0, start.length), isProved, headline.right]).toEqual([start, true, `≈ ${reference}`]);
});

test.each([
  ["floor(sqrt(2)^2)", "unknown", "with 10,000 bits: floor could go either way. It is between 1 and 2."],
  ["sqrt(2)^2 == 2 ? 3 : 0.1", "unknown", "a comparison could go either way. It is between 0.099 and 3."],
  ["(exp(1e-5000) - 1) / 1e-5000", "unknown", "It is between 0 and"],
  ["1 / (sqrt(2)^2 - 2)", "unknown", "may not be finite"],
  ["(-2)^(sqrt(2)^2)", "unknown", "may or may not be an integer"],
  ["exp(1e30)", "unknown", "too large"],
  ["1e99999999999999999999", "unknown", "exponent is too long"],
  ["1 + EPSILON", "none", "EPSILON depends on the precision."],
  ["1 / -0", "-Infinity", "IEEE"],
  ["(-8)^(1/3)", "NaN", "IEEE"],
])("%s has no digits, and is %s", (formula, words, remark) => {
  const statement = stated(formula);
  expect(statement).toMatchObject({ headline: { right: words }, reference: null, isProved: false });
  expect(statement.remark).toContain(remark);
});

test("a zero that cannot be decided is an estimate", () => {
  const { headline, reference, isProved, remark } = stated("sqrt(2)^2 - 2");
  expect([headline.wrong, reference, isProved]).toEqual(["0", "0", false]);
  expect(remark).toMatch(/exactly 0 cannot be decided.* between -[\d.]+e-30\d\d and [\d.]+e-30\d\d/);
});

test("where the bits run out, the proved digits are told from the others", () => {
  // 10,000 bits are 3,010 digits.
  const { headline, isProved, remark } = stated("(sqrt(2)^2 - 2) * 1e3000 + 1 / 3");
  expect(isProved).toBe(false);
  expect(headline.right).toMatch(/^≈ 0\.3{7,10}$/);
  expect(headline.wrong).toHaveLength(2);
  expect(remark).toContain(`first ${headline.right.length - "≈ 0.".length} digits`);
});

test("time is a budget too", () => {
  expect(describe(trueValue(programOf("1"), -1))).toMatchObject({
    reference: null,
    remark: expect.stringContaining("seconds"),
  });
});

test.each(CONSTANTS)("the constant %s is f64's, or depends on the precision", (name) => {
  const { reference, headline } = stated(name);
  if (/^(MIN|MAX|EPSILON)/.test(name)) expect(headline.right).toBe("none");
  else expect(Number(reference ?? headline.right)).toBe(f64[name]);
});

group("a result's error", () => {
  test.each([
    [0.1 + 0.2, "0.3", { text: "+0.8", isEstimate: false, isOverHalf: true }],
    [2 ** 53, "2^53 + 1", { text: "-0.5", isEstimate: false, isOverHalf: false }],
    // Math.PI is 1.2246e-16 below π, and its ulp is 4.4409e-16.
    [Math.PI, "PI", { text: "-0.276", isEstimate: false, isOverHalf: false }],
    [0.25, "1 / 4", { text: "0", isEstimate: false, isOverHalf: false }],
    [2, "sqrt(2)^2", { text: "0", isEstimate: true, isOverHalf: false }],
    [2, "floor(sqrt(2)^2)", undefined],
    [
      0,
      "2^(2^48 - 100)",
      { text: expect.stringMatching(/^-\d\.\d+e\+8473241101\d{4}$/), isEstimate: false, isOverHalf: true },
    ],
    [Infinity, "1e400", undefined],
  ])("of %d for %s", (x, formula, error) => {
    expect(errorInUlps(f64, f64.from(x), truthOf(formula))).toEqual(error);
  });

  test.each([
    ["0.29998", "0.3", "8"],
    ["0.4", "0.3", "4"],
    ["3.1416", "PI", ""],
    ["3.15", "PI", ""],
    ["3.25", "PI", "25"],
    ["1", "floor(sqrt(2)^2)", ""],
  ])("marks in %s, for %s, the digits %j", (text, formula, wrong) => {
    expect(markDigits(text, truthOf(formula)).wrong).toBe(wrong);
  });
});
