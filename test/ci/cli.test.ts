// The packed command, on programs in a folder that has nothing installed.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../codegen/paths.js";
import { commandIn } from "../../packages/cli/test/binade.js";
import { PACKAGES } from "../../scripts/packages.js";
import { newProject } from "./support/project.js";
import { readJson } from "./support/repository.js";
import { scratchFolder } from "./support/shell.js";
import { pack } from "./support/tarballs.js";

const scratch = scratchFolder();
const installation = newProject(join(scratch, "the tools"));
const bin = join(installation.folder, "node_modules/.bin/binade");

beforeAll(async () => {
  const { dependencies } = PACKAGES.find(({ name }) => name === "cli")!;
  const needed = PACKAGES.filter(({ name }) => name === "cli" || dependencies.includes(name));
  await installation.run("npm", "install", "--prefer-offline", ...Object.values(await pack(scratch, needed)));
});

const PRINT = "console.log(f.toString(f.div(f.ONE, f.from(3))));";

/** Each program prints a third. */
const FILES = {
  "module.mjs": `import * as f from "float"; ${PRINT}`,
  "untyped.js": `import * as f from "float"; await 0; ${PRINT}`,
  "common.cjs": `const f = require("float"); if (require.main === module) ${PRINT}`,
  "common.cts": `import f = require("float"); if (require.main === module) ${PRINT}`,
  "mixed.ts": `import * as f from "float"; if (require.main === module && __dirname) ${PRINT}`,
  "both.mjs": `
    import { createRequire } from "node:module";
    import { FloatArray } from "float/array";
    const f = await import("float");
    if (createRequire(import.meta.url)("float/array").FloatArray === FloatArray) ${PRINT}`,
  "worker.mjs": `
    import { Worker } from "node:worker_threads";
    new Worker(new URL("module.mjs", import.meta.url));`,
  "own-options.mjs": `
    import { Worker } from "node:worker_threads";
    new Worker(new URL("module.mjs", import.meta.url), { execArgv: [] });`,
  "inline-worker.mjs": `
    import { Worker } from "node:worker_threads";
    new Worker('const f = require("float"); ${PRINT}', { eval: true });`,
  "parent.mjs": `
    import { execFileSync } from "node:child_process";
    execFileSync(process.execPath, ["common.cts"], { stdio: "inherit" });`,
  "million.mjs": `
    import { div, from, toString } from "float";
    const lines = Array.from({ length: 1e6 }, (_, step) => \`step \${step}: \${toString(div(from(step), from(7)))}\`);
    console.log(lines.join("\\n"));`,
  "several files/main.ts": `
    import { toString } from "float";
    import { Count } from "./count";
    import { share } from "./share.js";
    console.log(toString(await share(Count.Three)));`,
  "several files/count.ts": "export enum Count { Three = 3 }",
  "several files/share.ts": `
    import "@binade/exact";
    import type { Float } from "float";
    import { calc } from "float/formula";
    import "float/rounded";
    import { Positive } from "float/strict";
    export const share = (count: number): Float => calc\`1 / \${Positive.from(count)}\`;`,
  "own/package.json": JSON.stringify({ type: "module", imports: { "#float": "float" } }),
  "own/node_modules/float/index.js": `throw new Error("the project's own copy");`,
  "own/main.ts": `import * as f from "float"; ${PRINT}`,
  "own/hash.ts": `import * as f from "#float"; import "#float/strict"; ${PRINT}`,
  "own/hash.cjs": `const f = require("#float"); ${PRINT}`,
  "own/named.ts": `import * as f from "@binade/f16"; ${PRINT}`,
  "plain.js": "console.log(1 - Math.cos(1e-9));",
  "long.mjs": `import "float"; console.log("0.5\\n".repeat(300_000)); process.exit();`,
};

test("npx finds the command, which knows its version", async () => {
  const { version } = readJson(ROOT, "packages/cli/package.json");
  expect(await installation.run("npx", "--no", "--", "binade", "--version")).toBe(version);
});

test("a million lines fit a heap of 512 MB", async () => {
  const { binade } = commandIn(FILES, [process.execPath, "--max-old-space-size=512", bin]);
  const { stdout, stderr, status } = await binade("compare", "million.mjs", "--precisions=f32,f128", "--digits=7");
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("f32 is enough for 7 digits.");
});

describe.each([
  ["the running Node", process.execPath],
  ["Node 24", join(ROOT, "test/ci/runtimes/node_modules/node/bin/node")],
  // It has `registerHooks`, which tsx does not trust there.
  ...[join(ROOT, "test/ci/runtimes/node_modules/node-22/bin/node")].filter(existsSync).map((node) => ["Node 22", node]),
])("on %s", (_, node) => {
  const { binade } = commandIn(FILES, [node, bin]);
  const compare = (...args: string[]) => binade("compare", "--precisions=f32,f128", "--json", ...args);

  test.each([
    ["module.mjs", "float"],
    ["untyped.js", "float"],
    ["common.cjs", "float"],
    ["common.cts", "float"],
    ["mixed.ts", "float"],
    ["both.mjs", "float"],
    ["worker.mjs", "float"],
    ["own-options.mjs", "float"],
    ["inline-worker.mjs", "float"],
    ["parent.mjs", "float"],
    ["several files/main.ts", "float"],
    ["own/main.ts", "float"],
    ["own/hash.ts", "#float"],
    ["own/hash.cjs", "#float"],
    ["own/named.ts", "@binade/f16"],
  ])("%s gets each precision as %s", async (file, alias) => {
    const { stdout, stderr, status } = await compare(file, "--alias", alias, "--digits=7");
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout).runs.map(({ numbers }) => numbers)).toEqual([
      [{ text: "0.33333334", digits: 7 }],
      [{ text: `0.${"3".repeat(34)}`, digits: 33 }],
    ]);
  });

  test("none of a long output is lost", async () => {
    const { runs } = JSON.parse((await compare("long.mjs")).stdout);
    expect(runs.map(({ numbers }) => numbers.length)).toEqual([300_000, 300_000]);
  });

  test("a program on plain numbers is traced", async () => {
    expect((await binade("trace", "plain.js")).stderr).toContain("plain.js:1 printed 0, and the true value is");
  });

  test("a formula is worked out", async () => {
    expect((await binade("0.1 + 0.2")).stdout).toMatch(/f64 +\+0\.8 {2}0\.30000000000000004\n/);
  });
});
