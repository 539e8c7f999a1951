// A git URL installs the root package, which builds itself and holds all the others.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { expectedOutput, newProject, readProgram } from "./support/project.js";
import { copyRepository, ENTRIES, PRECISIONS, SHARED } from "./support/repository.js";
import { scratchFolder, tool } from "./support/shell.js";
import { TSC } from "./support/toolchains.js";

const scratch = scratchFolder();
const entries = ENTRIES.map((entry) => entry.slice("@".length));
const { folder, write, run, tsc, compile } = newProject(join(scratch, "project"));

beforeAll(async () => {
  const copy = join(scratch, "repository");
  await copyRepository(copy);
  await run("npm", "install", "--prefer-offline", `git+${pathToFileURL(copy)}`);
});

test("brings one package, with the precisions and the libraries in it", () => {
  const list = (path: string) => readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  expect(list("node_modules")).toEqual(["binade"]);
  expect(list("node_modules/binade/packages").sort()).toEqual(PRECISIONS.toSorted());
  expect(list("node_modules/binade/node_modules/@binade").sort()).toEqual([...SHARED, "minifloat"]);
});

test.each(PRECISIONS)("a program runs as binade/%s, by import and by require", async (name) => {
  await compile(`binade/${name}`);
  expect(await run("node", "main.js")).toBe(expectedOutput(name));
  expect(await run("node", "main.cjs")).toBe(expectedOutput(name));
});

test("every entry is there, as one copy", async () => {
  write("one-copy.js", readProgram("one-copy.js", "binade/f128"));
  expect(JSON.parse(await run("node", "one-copy.js", ...entries))).toEqual({ different: [], errorClasses: 1 });
});

test("the CommonJS of binade/exact and binade/constraints is what the precisions use", async () => {
  const script = `
    const { f32, exact, constraints } = Object.fromEntries(process.argv.slice(1).map((id) => [id.slice(7), require(id)]));
    console.log(exact.toString(exact.from(f32.from("0.1"))), constraints.FloatError === f32.FloatError);`;
  const output = await run("node", "--no-experimental-require-module", "--eval", script, ...entries);
  expect(output).toBe("0.100000001490116119384765625 true");
});

test("binade/math/install works in Node and in a bundle", async () => {
  write("plain.js", `import "binade/math/install"; import { sin } from "binade/math"; console.log(Math.sin === sin);`);
  await run(tool("esbuild"), "plain.js", "--bundle", "--minify", "--outfile=bundle.js");
  for (const file of ["plain.js", "bundle.js"]) expect(await run("node", file)).toBe("true");
});

test.each([
  ["5.4", { module: "CommonJS" }],
  ["5.4", { module: "Node16" }],
  ["5.7", { module: "CommonJS" }],
] as const)("TypeScript %s with %o finds every entry", async (version, options) => {
  write("entries.cts", entries.map((entry, index) => `export * as entry${index} from "${entry}";\n`).join(""));
  await tsc(["entries.cts"], { ...options, noEmit: true }, TSC[version]);
});
