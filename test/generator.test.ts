import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { allPairs, mismatches, times } from "@binade/oracle/compare";
import { Layout } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { afterAll, describe, expect, test } from "vitest";
import { FORMATS } from "../codegen/formats.js";
import { listFiles } from "../codegen/paths.js";
import { checkRows } from "../codegen/precision.js";

const copy = mkdtempSync(join(tmpdir(), "binade-generator-"));
const manifests = ["constraints", "exact"].map((name) => `packages/${name}/package.json`);
for (const path of [
  "codegen",
  "packages/constraints/src",
  "templates",
  "scripts",
  "package.json",
  "tsconfig.base.json",
  ".prettierrc.json",
  "LICENSE",
  ...manifests,
]) {
  cpSync(path, join(copy, path), { recursive: true });
}
symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
afterAll(() => rmSync(copy, { recursive: true }));

const node = (folder, ...args) => spawnSync(process.execPath, args, { cwd: join(copy, folder), encoding: "utf8" });
const generate = (name) => node(".", "--import", "tsx", "codegen/cli.ts", name);
const contents = (folder) => listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]);

test("the manual's one more row gives an 8-bit format whose + - × ÷ are right for all operands", async () => {
  const formats = join(copy, "codegen/formats.ts");
  const [, row] = /```js\n(.*?)```/s.exec(readFileSync("docs/generator.md", "utf8"));
  writeFileSync(formats, readFileSync(formats, "utf8").replace(/^\];/m, `${row}\n];`));
  expect(generate("f8")).toMatchObject({ status: 0, stderr: "" });
  expect(node("packages/f8", "../../scripts/compile.js")).toMatchObject({ status: 0, stdout: "" });

  const f8 = await import(pathToFileURL(join(copy, "packages/f8/dist/index.js")).href);
  const layout = new Layout(8, 3);
  const oracle = new Oracle(layout);
  const pairs = allPairs(times(256, BigInt));
  for (const name of ["add", "sub", "mul", "div"]) {
    const ours = (a, b) => f8.toBits(f8[name](f8.fromBits(a), f8.fromBits(b)));
    expect(
      mismatches(layout, pairs, ours, (a, b) => oracle.call(name, a, b)),
      name,
    ).toEqual([]);
  }
});

test("the output is the same from run to run and from folder to folder, and stale files go", () => {
  const stale = join(copy, "packages/f16/src/stale.ts");
  cpSync("LICENSE", stale);
  expect(generate("f16").status).toBe(0);
  expect(existsSync(stale)).toBe(false);
  expect(contents(join(copy, "packages/f16/src"))).toEqual(contents("packages/f16/src"));
});

test.each([
  ["{{precission}}", '"precission" not defined'],
  ["{{#if wied}}1{{/if}}", 'an argument of "if" is not defined on line 1: {{#if wied}}'],
  ['{{#with (data "nothing")}}{{/with}}', "there is no codegen/data/nothing.ts"],
])("the template %s stops the generator, with nothing written", (source, cause) => {
  const template = join(copy, "templates/src/a-fault.ts.hbs");
  writeFileSync(template, source);
  const { status, stderr } = generate("bf16");
  rmSync(template);
  expect(status).toBe(1);
  expect(stderr).toContain(`templates/src/a-fault.ts.hbs: ${cause}`);
  expect(existsSync(join(copy, "packages/bf16"))).toBe(false);
});

test("a polynomial that misses its bound stops the generator, with nothing written", () => {
  const file = join(copy, "codegen/data/math/narrow/polynomials.ts");
  const source = readFileSync(file, "utf8");
  writeFileSync(file, source.replace(/log2Bound: -[\d.]+/, "log2Bound: -60"));
  const { status, stderr } = generate("bf16");
  writeFileSync(file, source);
  expect(status).toBe(1);
  expect(stderr).toMatch(/\.ts\.hbs: the polynomial for \w+ may err by .*, over its bound of 2\^-60/);
  expect(existsSync(join(copy, "packages/bf16"))).toBe(false);
});

describe("a bad row is refused", () => {
  test.each([
    [{ name: "F 8" }, "name must be"],
    [{ name: "f32" }, "another package has this name"],
    [{ name: "exact" }, "another package has this name"],
    [{ title: undefined }, "title is missing"],
    [{ precision: 2.5 }, "precision must be an integer"],
    [{ exponentBits: undefined }, "exponentBits must be an integer"],
    [{ exponentBits: 15, precision: 65 }, "no backend serves exponentBits 15 with precision 65"],
    [{ exponentBits: 3, precision: 5 }, "exponentBits is too few"],
  ])("%o", (change, cause) => {
    const row = { name: "f8", exponentBits: 5, precision: 3, title: "eight bits", ...change };
    expect(() => checkRows([...FORMATS, row])).toThrow(`codegen/formats.ts: row "${row.name}": ${cause}`);
  });
});
