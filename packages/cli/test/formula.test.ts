import { expect, test } from "vitest";
import { FORMATS } from "../../../codegen/formats.js";
import { commandIn } from "./binade.js";

const { binade } = commandIn();

test.concurrent("a formula in all six precisions", async () => {
  const { reference, results } = JSON.parse((await binade("sin(1e22)", "--json")).stdout);
  // From K. C. Ng, "Argument reduction for huge arguments".
  expect(reference).toMatch(/^-0\.852200849767188801772/);
  expect(results.map(({ precision }) => precision)).toEqual(FORMATS.map(({ name }) => name));
  expect(results[0]).toEqual({ precision: "f16", text: "NaN", ulps: null });
  expect(results[3].text).toBe("-0.8522008497671888");
});

test.concurrent("a formula may start with a minus, and its wrong digits are marked with no colour", async () => {
  // The double is 0.8 * 2^-54 beyond -0.3.
  expect((await binade("-0.1-0.2", "--precisions", "f64")).stdout.split("\n")).toEqual([
    "       error in ulps  result",
    "  f64           -0.8  -0.30000000000000004",
    "                                         ^",
    "",
    "True value: -0.3",
    "",
  ]);
});

test.concurrent("names get values, and JSON tells what is proved", async () => {
  const json = async (...words: string[]) => JSON.parse((await binade(...words, "--precisions=f64", "--json")).stdout);
  // The series is 1/2 - x^2/24 + …
  expect(await json("(1 - cos(x)) / x^2", "tiny=-1e-9", "x=-tiny")).toMatchObject({
    formula: "(1 - cos(x)) / x^2",
    reference: expect.stringMatching(/^0\.49{18}583333/),
    proved: true,
    results: [{ text: String((1 - Math.cos(1e-9)) / 1e-18) }],
  });
  expect(await json("floor(sqrt(2)^2)")).toMatchObject({ reference: null, proved: false, results: [{ ulps: null }] });
});

test.concurrent.each([
  [["x + y", "x=1"], "add y=1.5 after the formula"],
  [["x", "x=1+"], "character 3 of the value of x"],
  [["1 + sine(2)"], "the nearest name is sin"],
  [["1", "+", "2"], "Put a formula in quotes"],
  [["orbit.ts"], "binade compare orbit.ts"],
  [["1", "--jsno"], "unknown option '--jsno'"],
  [[], "Usage: binade"],
])("%j is a mistake", async (args, message) => {
  const { stdout, stderr, status } = await binade(...args);
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  expect(stderr).toContain(message);
});
