// Which printed digits count. Each verdict follows from the formats' widths: 11, 53, 113 and 237 bits.
import { once } from "node:events";
import { expect, test } from "vitest";
import { commandIn } from "./binade.js";

const { start, binade } = commandIn({
  "print.mjs": `
    import * as f from "float";
    import { FloatArray } from "float/array";
    const [third, tenth, quarter] = [3, 10, 4].map((n) => f.div(f.ONE, f.from(n)));
    const residual = f.sub(f.add(f.from("0.1"), f.from("0.2")), f.from("0.3"));
    for (const source of process.argv.slice(2)) console.log(eval(source));`,
});

const compare = (options: string, ...prints: string[]) =>
  binade("compare", "print.mjs", ...options.split(" "), "--", ...prints);

test.concurrent("a number has the digits of the value behind it, and no more than were printed", async () => {
  const cases = Object.entries({
    // f16 has 0.0999755859375, and f64 is off by 5.6e-17 of the value.
    "f.toString(tenth)": [3, 16],
    "FloatArray.from(['0.2']).toString()": [3, 16],
    "f.toString(quarter)": [33, 33],
    "f.toString(f.from(1 / 1024))": [33, 33],
    "f.from(0.125)": [33, 33],
    "f.toFixed(third, 3)": [3, 3],
    "f.toFixed(residual, 2)": [0, 0],
    "f.toNumber(third)": [3, 16],
    // 1e400 overflows a double, and 1e-320 leaves it three digits.
    "f.toNumber(f.from('1e400'))": [0, 0],
    "f.toNumber(f.div(f.mul(f.from(1e-160), f.from(1e-160)), f.from(1.00001)))": [0, 1],
    // The sum is 2047 in f16, and 2048 in the others.
    "f.toNumber(f.div(f.sub(f.add(f.from(2048), f.ONE), f.ONE), f.from(4096))).toFixed(1)": [1, 33],
    "'step 7'": [33, 33],
  });
  const { stdout } = await compare("--precisions=f16,f64,f128 --json", ...cases.map(([source]) => source));
  const [f16, f64] = JSON.parse(stdout).runs.map(({ numbers }) => numbers.map(({ digits }) => digits));
  expect(cases.map(([source], index) => [source, [f16[index], f64[index]]])).toEqual(cases);
});

test.concurrent.each([
  ["f.toFixed(third, 3)", "Only 3 digits of 0.333 on line 1 could be checked"],
  ["'step 1: ' + f.toNumber(third).toFixed(2)", "Only 2 digits of 0.33 on line 1 could be checked"],
  ["f.toString(quarter) + ' ' + f.toNumber(third)", "Only 16 digits of 0.3333333333333333 on line 1"],
])("%s is no evidence for 30 digits", async (source, message) => {
  const { stdout, status } = await compare("--precisions=f64,f128 --digits=30", source);
  expect(stdout).toContain(message);
  expect(stdout).toContain("toString(x)");
  expect(stdout).not.toContain("disagree");
  expect(status).toBe(1);
});

test.concurrent("labels, a tolerated residual and ignored lines hold no verdict back", async () => {
  const prints = ["'dt = 0.01'", "f.toString(residual)", "'took ' + Math.random()", "f.toString(third)"];
  const options = "--precisions=f16,f64,f128 --digits=6 --tolerance=1e-12 --ignore=^took";
  const { stdout, status } = await compare(options, ...prints);
  expect(stdout).toContain("Line 4: 0.333");
  expect(stdout).toContain("f16 first falls below 6 digits on line 2: -0.000244");
  expect(stdout).toContain("not checked: 0.01 on line 1.");
  expect(stdout).toContain("f64 is enough for 6 digits.");
  expect(status).toBe(0);
});

test.concurrent("numbers that differ past the counted digits are not called the same", async () => {
  const { stdout } = await compare("--precisions=f32,f64", "f.toString(f.add(f.ONE, f.from(2 ** -52)))");
  expect(stdout).toContain("1 number differed in print, but agreed in all 15 digits that are counted.");
  expect(stdout).not.toContain("the same");
});

test.concurrent("the exit status outlasts a reader that leaves", async () => {
  const { child, ended } = start(["compare", "print.mjs", "--precisions=f16", "--digits=6", "--json", "--", "1"]);
  ended.catch(() => {});
  child.stdout.destroy();
  expect((await once(child, "exit"))[0]).toBe(1);
});
