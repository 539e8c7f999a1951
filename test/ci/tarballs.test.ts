// What `npm pack` makes of each built package.
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listFiles, ROOT } from "../../codegen/paths.js";
import { expectedOutput, newProject } from "./support/project.js";
import { PACKAGES, readJson, SHARED } from "./support/repository.js";
import { scratchFolder, shell, tool } from "./support/shell.js";

const scratch = scratchFolder();
const tarballs: Record<string, string> = {};

beforeAll(async () => {
  for (const name of PACKAGES) {
    const file = await shell(join(ROOT, "packages", name))("npm", "pack", "--silent", "--pack-destination", scratch);
    tarballs[name] = join(scratch, file);
    mkdirSync(join(scratch, name));
    await shell(join(scratch, name))("tar", "--extract", "--strip-components=1", "--file", tarballs[name]);
  }
});

describe.each(PACKAGES)("@binade/%s", (name) => {
  const folder = join(scratch, name);
  const read = (...path: string[]) => readFileSync(join(folder, ...path), "utf8");

  test("passes publint", async () => {
    expect(await shell(scratch)(tool("publint"), tarballs[name])).toContain("All good!");
  });

  test("passes attw", async () => {
    await shell(scratch)(tool("attw"), tarballs[name], "--profile=esm-only", "--no-definitely-typed");
  });

  test("has its README, licence and keywords, and no tests", () => {
    expect(read("README.md")).toMatch(new RegExp(`^# @binade/${name}\n[^]*npm install .*@binade/${name}`, "m"));
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(readJson(folder, "package.json")).toMatchObject({
      license: "MIT",
      sideEffects: false,
      keywords: expect.arrayContaining(["binade", name]),
    });
    const expected = /^(dist\/|src\/|(README|CHANGELOG)\.md$|LICENSE$|package\.json$)/;
    expect(listFiles(folder).filter((path) => !expected.test(path))).toEqual([]);
  });

  test("maps each script and declaration to a source that it holds", () => {
    const compiled = listFiles(folder).filter((path) => /^dist\/.*\.(js|d\.ts)$/.test(path));
    expect(compiled).toContain("dist/index.js");
    for (const path of compiled) {
      const map = /^\/\/# sourceMappingURL=(.+)$/m.exec(read(path))![1];
      const [source] = JSON.parse(read(dirname(path), map)).sources;
      expect(existsSync(join(folder, dirname(path), source)), `${path} maps to ${source}`).toBe(true);
    }
  });
});

describe("installed from tarballs", () => {
  const { run, compile } = newProject(join(scratch, "project"));
  beforeAll(() => run("npm", "install", "--offline", ...[...SHARED, "f128"].map((name) => tarballs[name])));

  test("a program runs by import and by require", async () => {
    await compile("@binade/f128");
    expect(await run("node", "main.js")).toBe(expectedOutput("f128"));
    expect(await run("node", "main.cjs")).toBe(expectedOutput("f128"));
  });

  test("a stack trace leads to the line of TypeScript", async () => {
    const script = `try { require("@binade/f128").fromBits(-1n) } catch (error) { console.log(error.stack) }`;
    const stack = await run("node", "--enable-source-maps", "--eval", script);
    const [, file, line] = /at (?:Module\.)?fromBits \((.+\.ts):(\d+):\d+\)/.exec(stack)!;
    expect(readFileSync(file, "utf8").split("\n")[Number(line) - 1]).toContain("FloatError");
  });
});
