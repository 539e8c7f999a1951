// `binade trace` on other Nodes, on packages that others wrote, for a long time, and as the manual shows it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../codegen/paths.js";
import { commandIn } from "../../packages/cli/test/binade.js";
import { CLASSICS, expectClassics } from "../../packages/cli/test/classics.js";
import { testPrograms } from "../../packages/cli/test/programs.js";
import { toolchain } from "./support/toolchains.js";

const MAIN = join(ROOT, "packages/cli/dist/main.js");
const OTHER_NODES = ["node", "node-22"]
  .map((name) => [name, join(ROOT, "test/ci/runtimes/node_modules", name, "bin/node")])
  // Node 22 is there on Linux alone.
  .filter(([name, path]) => name === "node" || existsSync(path));

describe.each(OTHER_NODES)("on the runtime %s", (_, node) => {
  testPrograms([node, MAIN]);

  const { binade } = commandIn(CLASSICS, [node, MAIN]);
  test("it finds the line in the classics", async () => {
    expectClassics(JSON.parse((await binade("trace", "--json", "classics.js")).stdout));
  });
});

describe.each([["running", process.execPath], ...OTHER_NODES])("TypeScript on the runtime %s", (_, node) => {
  const main = 'import { gap, TINY } from "./gap.js";\n\nconsole.log(gap(TINY));';
  const gap =
    "export const TINY: number = 1e-9;\ntype F = (x: number) => number;\nexport const gap: F = (x) => 1 - Math.cos(x);";
  const { binade } = commandIn({ "main.ts": main, "main.cts": main, "main.mts": main, "gap.ts": gap }, [node, MAIN]);

  test.each(["main.ts", "main.cts", "main.mts"])("%s has the lines of its source", async (file) => {
    const { prints } = JSON.parse((await binade("trace", "--json", file)).stdout);
    expect(prints).toMatchObject([{ file, line: 3, digits: 0, lostAt: { file: "gap.ts", line: 3 } }]);
    // 1 - cos x is x² / 2, to 19 digits.
    expect(Number(prints[0].reference)).toBe(5e-19);
  });
});

describe("packages from npm", () => {
  /** Each prints a number whose true value is known, and says how many digits of it doubles get at most and at least. */
  const PROGRAMS = {
    "simple-statistics": {
      source: "console.log(it.sampleVariance([0.1, 0.2, 0.3, 0.4].map((x) => x + 1e8)));",
      truth: 1 / 60,
      digits: [6, 9],
    },
    "ml-matrix": {
      source: `const hilbert = it.Matrix.zeros(10, 10).apply(function (i, j) { this.set(i, j, 1 / (i + j + 1)); });
        console.log(it.solve(hilbert, hilbert.mmul(it.Matrix.ones(10, 1))).get(9, 0));`,
      truth: 1,
      digits: [2, 6],
    },
    // To first order in the rate r, a payment is the loan over n, times 1 + r (n + 1) / 2.
    financial: { source: "console.log(it.pmt(1e-12, 120, -1200));", truth: 10 * (1 + 60.5e-12), digits: [3, 5] },
    "d3-geo": { source: "console.log(it.geoDistance([10, 0], [70, 0]));", truth: Math.PI / 3, digits: [15, 15] },
    // It keeps its matrices in Float32Arrays.
    "gl-matrix": {
      source: "console.log(it.mat4.rotateX(it.mat4.create(), it.mat4.create(), Math.PI / 4)[5]);",
      truth: Math.SQRT1_2,
      digits: [7, 8],
    },
  };
  const files = Object.entries(PROGRAMS).map(([name, { source }]) => [
    `${name}.mjs`,
    `import * as it from "${name}";\n${source}`,
  ]);
  const { folder, binade } = commandIn(Object.fromEntries(files));
  symlinkSync(toolchain(""), join(folder, "node_modules"));

  test.each(Object.entries(PROGRAMS))(
    "%s prints what it always does, and its true value is found",
    async (name, { truth, digits }) => {
      const { output, prints } = JSON.parse((await binade("trace", "--json", `${name}.mjs`)).stdout);
      expect(output).toBe(execFileSync(process.execPath, [`${name}.mjs`], { cwd: folder, encoding: "utf8" }));
      const print = prints.find(({ file }) => file === `${name}.mjs`);
      expect(Number(print.reference) / truth).toBeCloseTo(1, 14);
      expect(print.digits).toBeGreaterThanOrEqual(digits[0]);
      expect(print.digits).toBeLessThanOrEqual(digits[1]);
    },
  );
});

describe("a long run", () => {
  const { binade } = commandIn(
    {
      "long.mjs": `
        const [queue, table, byName] = [[], new Map(), {}];
        const step = async (x) => ({ x: x * 0.1 });
        for (let i = 1; i < 400_000 || performance.now() < 4500; i++) {
          const { x } = await step(i);
          if (queue.push(x) > 10) queue.shift();
          table.set(i, x).delete(i - 1);
          byName["key " + i] = Number(x.toFixed(1));
          delete byName["key " + (i - 1)];
          try { [x].forEach(() => { throw x; }); } catch {}
        }`,
    },
    ["env", "NODE_OPTIONS=--max-old-space-size=48", process.execPath, MAIN],
  );

  test("shows progress, and fits a small heap", async () => {
    const { stderr, status } = await binade("trace", "long.mjs");
    expect(stderr).toMatch(/^Still tracing after 4 s/);
    expect(status, stderr).toBe(0);
  });
});

describe("the manual's walk-through", () => {
  const page = readFileSync(join(ROOT, "docs/trace.md"), "utf8");
  const programs = Array.from(page.matchAll(/^```js\n(\/\/ (\S+)\n.*?)^```/gms), ([, source, name]) => [name, source]);
  const [tracing, comparing] = Array.from(page.matchAll(/^```console\n\$ binade (.*?)\n(.*?)^```/gms));
  const { binade } = commandIn(Object.fromEntries(programs));

  test("trace finds the line", async () => {
    const { stdout, stderr } = await binade(...tracing[1].split(" "));
    expect(stdout + stderr).toBe(tracing[2]);
    expect(stderr).toContain("the true value is 0.01666…");
  });

  test("compare confirms the cure", async () => {
    const { stdout } = await binade(...comparing[1].split(" "));
    expect(stdout).toContain("0.01666666666666666");
    expect(stdout).toContain(comparing[2].replace("…", ""));
  });

  test("compare points a program on plain numbers to trace", async () => {
    expect((await binade("compare", "stats.js")).stderr).toContain("binade trace stats.js");
  });
});
