import { MATH, MATH_NAMES, takesInteger } from "@binade/oracle/math";
import { expect, test } from "vitest";
import * as exact from "../dist/index.js";
import { reference } from "./math-reference.js";

const PRECISION = 10_000;
const sevenths = (count) => exact.div(exact.from(count), exact.from(7), PRECISION);

test.each(MATH_NAMES.filter((name) => !takesInteger(name)))("%s agrees with MPFR to 10,000 bits", (name) => {
  const operands = [sevenths(name === "acosh" ? 9 : 3), ...(MATH[name].second ? [sevenths(20)] : [])];
  expect([exact[name](...operands, PRECISION)].flat()[0]).toEqual(reference(name, operands, PRECISION));
});

test.each([80, 90])("erfc(%i), beside the change of series, does too", (x) => {
  expect(exact.erfc(exact.from(x), PRECISION)).toEqual(reference("erfc", [exact.from(x)], PRECISION));
});
