// The packed lint plugin, set up as its README says, fixes a program, which then means the same in every precision.
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../codegen/paths.js";
import { PACKAGES } from "../../scripts/packages.js";
import { readProgram } from "./support/project.js";
import { PRECISIONS, readJson } from "./support/repository.js";
import { installNumberPackages, pack } from "./support/tarballs.js";
import { toolchain } from "./support/toolchains.js";

// What the operators give on plain numbers, but for the order of the sort.
const EXPECTED = `true false true false true false
true left,right taken
yes,no,no,no true
zero is 0 11 2 -2.0 true
1 2,9,10
true 10
-0.8522008497671888 8 8n`;

const { folder, read, write, run, tsc } = installNumberPackages();
const installed = (name: string) => join(folder, "node_modules", name);
const PLUGIN = installed("@binade/eslint-plugin");

function link(name: string, target: string) {
  mkdirSync(dirname(installed(name)), { recursive: true });
  rmSync(installed(name), { force: true });
  symlinkSync(target, installed(name));
}

describe.each([
  ["9", toolchain("")],
  ["10", join(ROOT, "node_modules")],
])("ESLint %s", (major, tools) => {
  const eslint = (...args: string[]) => run("node", installed("eslint/bin/eslint.js"), ...args);

  beforeAll(async () => {
    const [tarball] = Object.values(
      await pack(
        folder,
        PACKAGES.filter(({ name }) => name === "eslint-plugin"),
      ),
    );
    mkdirSync(PLUGIN, { recursive: true });
    await run("tar", "--extract", "--strip-components=1", "--file", tarball, "--directory", PLUGIN);

    // Links to locked copies stand in for an install. The plugin gets only what it declares.
    const { dependencies, peerDependencies } = readJson(PLUGIN, "package.json");
    for (const name of [...Object.keys({ ...dependencies, ...peerDependencies }), "typescript-eslint"]) {
      link(name, join(tools, name));
    }
    write("eslint.config.js", read("node_modules/@binade/eslint-plugin/README.md").split("```js\n")[1].split("```")[0]);
    write("main.ts", readProgram("breaks-every-rule.ts", "float"));
    link("float", installed("@binade/f128"));
    await tsc(["main.ts"]);
  });

  test("reports each rule on a program that compiles, and fails in f128", async () => {
    expect(await eslint("--version")).toMatch(`v${major}.`);
    await expect(run("node", "main.js")).rejects.toThrow("Operators do not work on an f128 Float");

    // A crash is rejected too, and must not find the report of another version.
    const report = `report-${major}.json`;
    await expect(eslint("main.ts", "--format=json", `--output-file=${report}`)).rejects.toThrow();
    const [{ messages }] = readJson(folder, report);
    const rules = ["no-engine-math", "no-float-operators", "no-rounded-literal"].map((rule) => `@binade/${rule}`);
    expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(rules));
  });

  test("fixes all of it in one run, to code that compiles", async () => {
    expect(await eslint("main.ts", "--fix")).toBe("");
    await tsc(["main.ts"], { noUnusedLocals: true });
  });

  test.each(PRECISIONS)("the result is right as %s", async (name) => {
    link("float", installed(`@binade/${name}`));
    expect(await run("node", "main.js")).toBe(EXPECTED);
  });

  test("the manual's recipe for plain JavaScript fixes a program", async () => {
    const manual = readFileSync(join(ROOT, "docs/lint.md"), "utf8");
    const sample = (language: string) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
    rmSync(join(folder, "tsconfig.json"));
    write("jsconfig.json", sample("json"));
    write("eslint.config.js", sample("js").replace("**/*.ts", "**/*.js"));
    const program = (names: string, body: string) =>
      `import { ${names} } from "float";\n/** @param {import("float").Float} x */\nexport const f = (x) => ${body};`;
    write("plain.js", program("from", "x === from(0.1)"));

    expect(await eslint("plain.js", "eslint.config.js", "--fix")).toBe("");
    expect(read("plain.js")).toBe(program("from, eq", 'eq(x, from("0.1"))'));
  });
});
