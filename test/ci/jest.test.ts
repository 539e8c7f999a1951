// Jest has a module loader of its own, which cannot require an ES module, and runs each test file in a new realm.
import { beforeAll, expect, test } from "vitest";
import { expectedOutput, readProgram, readRecipe } from "./support/project.js";
import { ENTRIES, PRECISIONS } from "./support/repository.js";
import { installNumberPackages } from "./support/tarballs.js";
import { toolchain } from "./support/toolchains.js";

const { folder, run, write } = installNumberPackages({ type: "commonjs" });

/** Runs Jest, which fails if a test does, and gives the number of tests that passed. */
async function jest(args: string[], nodeFlags: string[] = []) {
  const options = ["--json", "--runInBand", "--no-watchman", `--cacheDirectory=${folder}/node_modules/.cache`];
  return JSON.parse(await run("node", ...nodeFlags, toolchain("jest/bin/jest.js"), ...args, ...options)).numPassedTests;
}

/** A test for each entry, that `load` gives the names that Node imports. */
async function entryTests(load: string) {
  const tests = ENTRIES.map(async (entry) => {
    const names = JSON.stringify(Object.keys(await import(entry)).sort());
    return `test("${entry}", async () => expect(Object.keys(${load}("${entry}")).sort()).toEqual(${names}));\n`;
  });
  return (await Promise.all(tests)).join("");
}

beforeAll(async () => {
  write("entries.test.js", await entryTests("require"));
  write("recipe.test.js", readRecipe("js"));
  write("realm.test.js", readProgram("realm.cjs", "@binade/f128"));
});

test.each([
  ["no configuration", []],
  ["jsdom", ["--env=jsdom"]],
])("with %s, every entry can be required, and works", async (_, args) => {
  expect(await jest([...args, "--testPathPatterns=test\\.js$"])).toBe(ENTRIES.length + 3);
});

test("with Jest's own support for ES modules, every entry can be imported", async () => {
  write("entries.test.mjs", await entryTests("await import"));
  expect(await jest(["entries.test.mjs"], ["--experimental-vm-modules"])).toBe(ENTRIES.length);
});

test("ts-jest checks and runs a program in every precision", async () => {
  const tests = PRECISIONS.map((name) => {
    write(`${name}.ts`, readProgram("portable.ts", `@binade/${name}`));
    return `test("${name}", async () => {
      const log = jest.spyOn(console, "log").mockClear().mockImplementation();
      await import("./${name}");
      expect(log.mock.calls.join("\\n")).toBe(${JSON.stringify(expectedOutput(name))});
    });`;
  });
  write("program.test.ts", tests.join("\n"));

  const compilerOptions = { strict: true, target: "ES2022", typeRoots: [toolchain("@types")], types: ["jest"] };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  const config = JSON.stringify({ transform: { "\\.ts$": toolchain("ts-jest") } });
  expect(await jest(["program.test.ts", "--config", config])).toBe(PRECISIONS.length);
});
