import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { commandIn } from "./binade.js";
import { CLASSICS, expectClassics } from "./classics.js";
import { testPrograms } from "./programs.js";

const { folder, start, binade } = commandIn({
  ...CLASSICS,
  "sound.js": `
    let hash = 2166136261, seed = 1, total = 0;
    for (let i = 0; i < 1000; i++) {
      hash = ((hash ^ i) * 16777619) >>> 0;
      seed = (seed * 1103515245 + 12345) % 2147483648;
      total += Math.hypot(1 + Math.random(), Math.floor(10 * Math.random())) * 0.1;
    }
    console.log(hash, seed, total > 0, Math.sqrt(2) * Math.PI, total.toFixed(2).length);`,
  // Muller's recurrence tends to 5, and to 100 in any precision. The doubling map cycles through 0.2, 0.4, 0.8 and 0.6.
  "astray.js": `
    let [before, last, doubled, clamped] = [4, 4.25, 0.1, 0.1];
    for (let i = 0; i < 400; i++) {
      [before, last] = [last, 108 - (815 - 1500 / before) / last];
      doubled = (2 * doubled) % 1;
      clamped = Math.min(1, Math.max(0, 11 * clamped - 1));
    }
    console.log(doubled);
    console.log(clamped);
    console.log(Math.round(last));
    console.log((last + 0.5) | 0);
    console.log(Math.sign(last - 50));
    console.log(Math.min(last, 50));`,
  "equal.js": `
    for (let a = 1; a < 40; a++) {
      for (let b = 1; b < 40; b++) {
        const rest = a / 100 + b / 100 - (a + b) / 100;
        if (Object.is(rest, 0) && rest !== 0) throw new Error();
      }
    }
    const overflowed = (1e200 * 1e200) / 1e200;
    void (overflowed > 1);
    void (overflowed > 1e300);`,
  "cents.js": `
    const cents = new Int32Array([0.57 * 100, 0.57 * 100]);
    cents[1] = 56;
    console.log(cents[0]);
    console.log(cents[1], new Uint8ClampedArray([0.57 * 100])[0]);`,
  "typed.ts": `
    export interface Point { x: number }
    enum Scale { Tiny = 1e-9 }
    const gap = ({ x }: Point): number =>
      1 - Math.cos(x as number);
    console.log(gap({ x: Scale.Tiny }), process.argv[2], await Promise.resolve(typeof gap));`,
  "uses.js": `const { gap } = require("gaps");\n\nconsole.log(gap(1e-9));`,
  "node_modules/gaps/index.js": "exports.gap = (x) => 1 - Math.cos(x);",
  "single.js": "const a = new Float32Array(1);\na[0] = 1 / 3;\nconsole.log(a[0]);",
  "crash.js": "console.log(1 - Math.cos(1e-9));\nnull.x;",
  "busy.js": `console.log(1 - Math.cos(1e-9));\nrequire("fs").writeFileSync("started", "");\nfor (;;);`,
  "odd.js": `require("v8").setFlagsFromString("--allow-natives-syntax");\nconsole.log(require("./natives.js").tenth(3));\nconsole.log(require("./natives.js").sum);`,
  "natives.js": "const tenth = (x) => (%IsSmi(x) ? x / 10 : x);\nmodule.exports = { tenth, sum: 0.1 + 0.2 };",
});

const traced = async (...args: string[]) => JSON.parse((await binade("trace", "--json", ...args)).stdout);

testPrograms();

test("it finds the line in the classics", async () => expectClassics(await traced("classics.js")));

test("sound arithmetic, hashes and random numbers get one line", async () => {
  const { stderr, status } = await binade("trace", "sound.js", "--digits=12");
  expect(stderr).toMatch(/^All clear: every number printed has at least 1\d digits right.*\n$/);
  expect(status).toBe(0);
});

test("no digit is claimed where all three precisions end at the same wrong number", async () => {
  const { prints } = await traced("astray.js");
  expect(prints.map(({ digits }) => digits)).toEqual(Array(6).fill(null));
});

test("neither f256's own rounding nor an overflow makes a false branch", async () => {
  expect((await traced("equal.js")).branches).toEqual([{ file: "equal.js", line: 10, count: 1 }]);
});

test("TypeScript is reported in its own lines and words, and --digits sets the status", async () => {
  const { stdout, stderr, status } = await binade("trace", "typed.ts", "--digits=1", "--", "--json");
  expect(stdout).toBe("0 --json function\n");
  expect(stderr).toContain("typed.ts:6 printed 0, and the true value is 4.999…e-19: 0 digits are right.");
  expect(stderr).toContain("lost at    typed.ts:5  1 - Math.cos(x as number)  cancels 16 digits");
  expect(status).toBe(1);
});

test("a place in a package comes with the user's line", async () => {
  const { stderr, status } = await binade("trace", "uses.js");
  expect(stderr).toContain(`lost at    ${join("node_modules/gaps/index.js")}:1 (from uses.js:3)  1 - Math.cos(x)`);
  expect(status).toBe(0);
});

test("a store into a Float32Array is a rounding", async () => {
  // The single nearest to a third is 11184811 / 2^25, which is off by 3e-8.
  expect(await traced("single.js")).toEqual({
    exitCode: 0,
    output: `${11184811 / 2 ** 25}\n`,
    prints: [
      {
        ...{
          file: "single.js",
          line: 3,
          count: 1,
          value: String(11184811 / 2 ** 25),
          reference: `0.${"3".repeat(36)}`,
        },
        ...{
          digits: 7,
          f128Digits: 33,
          lostAt: { file: "single.js", line: 2 },
          roundedAt: { file: "single.js", line: 2 },
        },
      },
    ],
    branches: [],
  });
});

test("a store into an array of integers is a rounding to an integer", async () => {
  expect(await traced("cents.js")).toMatchObject({
    prints: [
      { line: 4, value: "56", reference: "57", digits: 1 },
      { line: 5, digits: 15 },
    ],
    branches: [{ line: 2, count: 2 }],
  });
});

test("a crash keeps its status and its message, and still gives the report", async () => {
  const { stderr, status } = await binade("trace", "crash.js", "--digits=3");
  expect(stderr).toMatch(
    /crash\.js:2\nnull\.x;\n {5}\^\n+TypeError: Cannot read.*\n {4}at Object.* \(.*crash\.js:2:6\)/,
  );
  expect(stderr).toContain("crash.js:1 printed 0");
  expect(status).toBe(1);
});

test("an interrupted loop gives the report so far", async () => {
  const { child, ended } = start(["trace", "busy.js"]);
  await vi.waitUntil(() => existsSync(join(folder, "started")), 60_000);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("busy.js:1 printed 0") });
});

test("a file that cannot be parsed runs untraced, and no digit of its results is claimed", async () => {
  const { stdout, stderr } = await binade("trace", "odd.js");
  expect(stdout).toBe(`0.3\n${0.1 + 0.2}\n`);
  expect(stderr).toContain("warning: natives.js could not be parsed, and ran untraced");
  expect(stderr).toContain(`odd.js:3 printed ${0.1 + 0.2}, which passed`);
  expect(stderr).toContain("odd.js:2 printed 0.3, which passed through code that could not be followed");
});

test("a missing file is a mistake", async () => {
  expect(await binade("trace", "none.js")).toEqual({
    stdout: "",
    stderr: "error: cannot find the file none.js\n",
    status: 2,
  });
});
