// What `npm pack` makes of each built package.
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listFiles, ROOT } from "../../codegen/paths.js";
import { PACKAGES } from "../../scripts/packages.js";
import { expectedOutput, readProgram } from "./support/project.js";
import { ENTRIES, readJson } from "./support/repository.js";
import { scratchFolder, shell } from "./support/shell.js";
import { installNumberPackages, pack } from "./support/tarballs.js";
import { toolchain } from "./support/toolchains.js";

const scratch = scratchFolder();
let tarballs: Record<string, string>;

beforeAll(async () => {
  tarballs = await pack(scratch, PACKAGES);
  for (const { name } of PACKAGES) {
    mkdirSync(join(scratch, name));
    await shell(join(scratch, name))("tar", "--extract", "--strip-components=1", "--file", tarballs[`@binade/${name}`]);
  }
});

describe.each(PACKAGES)("$name", ({ name, kind, subpaths }) => {
  const tarball = () => tarballs[`@binade/${name}`];
  const folder = join(scratch, name);
  const read = (...path: string[]) => readFileSync(join(folder, ...path), "utf8");

  test("passes publint", async () => {
    expect(await shell(scratch)(toolchain(".bin/publint"), tarball())).toContain("All good!");
  });

  test.runIf(subpaths.length > 0)("passes attw", async () => {
    const profile = kind === "tool" ? "esm-only" : "strict";
    await shell(scratch)(toolchain(".bin/attw"), tarball(), `--profile=${profile}`, "--no-definitely-typed");
  });

  test("has its README, licence and keywords, and no tests", () => {
    expect(read("README.md")).toMatch(new RegExp(`^# @binade/${name}\n[^]*npm install .*@binade/${name}`, "m"));
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(readJson(folder, "package.json")).toMatchObject({
      license: "MIT",
      ...(kind !== "tool" && { sideEffects: expect.toBeOneOf([false, expect.any(Array)]) }),
      keywords: expect.arrayContaining(["binade", name]),
    });
    const expected = /^(dist\/|src\/|(README|CHANGELOG)\.md$|LICENSE$|package\.json$)/;
    expect(listFiles(folder).filter((path) => !expected.test(path))).toEqual([]);
  });

  test.runIf(kind !== "tool")("leads an editor from each declaration to a source that it holds", () => {
    const listing = listFiles(folder);
    const declarations = listing.filter((path) => path.endsWith(".d.cts"));
    expect(declarations).toContain("dist/index.d.cts");
    for (const path of declarations) {
      const [, map] = /^\/\/# sourceMappingURL=(.+)$/m.exec(read(path))!;
      const [source] = JSON.parse(read(dirname(path), map)).sources;
      expect(listing).toContain(posix.join(dirname(path), source));
    }
  });

  test.runIf(name === "f32")("installs at most 3 MB", () => {
    const sizes = listFiles(folder).map((path) => statSync(join(folder, path)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(3e6);
  });
});

describe("installed from tarballs", () => {
  const { write, run, compile } = installNumberPackages();
  /** Without this, Node requires the ES modules. */
  const AS_COMMONJS = "--no-experimental-require-module";

  test("a program runs by import, by require, and on the CommonJS build", async () => {
    await compile("@binade/f128");
    for (const args of [["main.js"], ["main.cjs"], [AS_COMMONJS, "main.cjs"]]) {
      expect(await run("node", ...args)).toBe(expectedOutput("f128"));
    }
  });

  test.each([
    ["the running Node", "node"],
    ["Node 24", join(ROOT, "test/ci/runtimes/node_modules/node/bin/node")],
    ["Bun", join(ROOT, "test/ci/runtimes/node_modules/.bin/bun")],
  ])("in %s, import and require give one copy of each entry, and all share a FloatError", async (_, runtime) => {
    write("one-copy.js", readProgram("one-copy.js", "@binade/f128"));
    expect(JSON.parse(await run(runtime, "one-copy.js", ...ENTRIES))).toEqual({ different: [], errorClasses: 1 });
  });

  test("a frozen global object does not stop the import", async () => {
    const script = `Object.preventExtensions(globalThis);
      const { parse } = require("@binade/f32");
      try { parse("x") } catch (error) { console.log(error instanceof require("@binade/exact").FloatError, error.kind) }`;
    expect(await run("node", "--eval", script)).toBe("true Syntax");
  });

  test.each([[[]], [[AS_COMMONJS]]])("with the flags %j, a stack trace has names and short lines", async (flags) => {
    const script = `try { require("@binade/f128").parse("x") } catch (error) { console.log(error.stack) }`;
    const stack = await run("node", ...flags, "--eval", script);
    const frames = Array.from(
      stack.matchAll(/(\w+) \((?:file:\/\/)?(.+\.c?js):(\d+):\d+\)/g),
      ([, name, file, line]) => {
        return [name, readFileSync(file, "utf8").split("\n")[Number(line) - 1]];
      },
    );
    expect(frames).toEqual([
      ["unwrap", expect.stringMatching(/^.{0,40}new FloatError\(.{0,80}$/)],
      ["parse", expect.stringMatching(/^.{0,40}unwrap\)?\(.{0,80}$/)],
    ]);
  });
});
