import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { allPairs, mismatches, times } from "@binade/oracle/compare";
import { Layout } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { assemble } from "../codegen/assemble.js";
import { FORMATS } from "../codegen/formats.js";
import { listFiles } from "../codegen/paths.js";
import { checkRows } from "../codegen/precision.js";

const copy = mkdtempSync(join(tmpdir(), "binade-generator-"));
const manifests = ["constraints", "exact", "f16"].map((name) => `packages/${name}/package.json`);
for (const path of [
  "codegen",
  "packages/constraints/src",
  "templates",
  "scripts",
  "package.json",
  "tsconfig.base.json",
  ".prettierrc.json",
  "LICENSE",
  "README.md",
  "docs",
  "bench/calls",
  "test/ci/engines/cases",
  ...manifests,
]) {
  cpSync(path, join(copy, path), { recursive: true });
}
symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
afterAll(() => rmSync(copy, { recursive: true }));

const node = (folder, ...args) => spawnSync(process.execPath, args, { cwd: join(copy, folder), encoding: "utf8" });
const generate = (name) => node(".", "--import", "tsx", "codegen/cli.ts", name);
const contents = (folder) => listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]);

describe("the manual's one more row and one more entry", () => {
  const sampleUnder = (heading: string) =>
    /```\w+\n(.*?)```/s.exec(readFileSync("docs/generator.md", "utf8").split(heading)[1])[1];
  const toy = join(copy, "templates/src/toy");
  const load = createRequire(join(copy, "packages/f8/package.json"));

  beforeAll(() => {
    const formats = join(copy, "codegen/formats.ts");
    writeFileSync(
      formats,
      readFileSync(formats, "utf8").replace(/^\];/m, `${sampleUnder("## Adding a precision")}\n];`),
    );
    mkdirSync(toy);
    writeFileSync(join(toy, "index.ts"), sampleUnder("## Adding an entry"));
    expect(generate("f8")).toMatchObject({ status: 0, stderr: "" });
    expect(node("packages/f8", "../../scripts/compile.js")).toMatchObject({ status: 0, stdout: "" });
  });
  afterAll(() => rmSync(toy, { recursive: true }));

  test("the entry is built, exported, typed and listed", () => {
    const f8 = load("@binade/f8");
    expect(f8.toNumber(load("@binade/f8/toy").twice(f8.from(3)))).toBe(6);
    const { types } = load("./package.json").exports["./toy"];
    expect(readFileSync(join(copy, "packages/f8", types.require), "utf8")).toContain("twice(x: Float): Float");
    expect(readFileSync(join(copy, "packages/f8/README.md"), "utf8")).toMatch(/`float\/toy` +\| Doubles a value\./);
  });

  test("the entry fails the check until it is covered", () => {
    const check = () => node(".", "--import", "tsx", "scripts/check-entries.ts");
    const { status, stderr } = check();
    expect(status).toBe(1);
    expect(stderr.match(/^The entry \.\/toy lacks/gm)).toHaveLength(5);

    for (const file of [
      "templates/test/toy.test.ts",
      "test/ci/engines/cases/toy.ts",
      "bench/calls/toy.ts",
      "docs/toy.md",
    ]) {
      writeFileSync(join(copy, file), "");
    }
    appendFileSync(join(copy, "README.md"), "[`/toy`](docs/toy.md)");
    appendFileSync(join(copy, "packages/constraints/src/index.ts"), "export type ToyApi = object;");
    expect(check()).toMatchObject({ status: 0, stderr: "" });
    rmSync(join(copy, "templates/test/toy.test.ts"));
  });

  test("the row has major versions of its own", () => {
    expect(load("./package.json").version).toBe(load("../f16/package.json").version.replace(/^1605/, "805"));
  });

  test("the row is an 8-bit format whose + - × ÷ are right for all operands", () => {
    const f8 = load("@binade/f8");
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

test("two kernels of one name are refused", () => {
  const kernels = new Map(["a", "b"].map((folder) => [`kernels/${folder}/math.wasm.ts`, ""]));
  expect(() => assemble(kernels, "templates")).toThrow(
    "templates/kernels/a/math.wasm.ts: templates/kernels/b/math.wasm.ts is a kernel of the same name",
  );
});

describe("a bad row is refused", () => {
  test.each([
    [{ name: "F 8" }, "name must be"],
    [{ name: "f32" }, "another package has this name"],
    [{ name: "exact" }, "another package has this name"],
    [{ name: "memory" }, "another package has this name"],
    [{ exponentBits: 8, precision: 8 }, "bf16 has the same widths"],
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
