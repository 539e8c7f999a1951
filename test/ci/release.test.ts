// A whole release, from a copy of the repository to a registry on loopback, and then what users do with it. The tests
// are steps: each builds on those before it.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGES } from "../../scripts/packages.js";
import { expectedOutput, newProject } from "./support/project.js";
import { startRegistry } from "./support/registry.js";
import { commitAll, copyRepository, PRECISIONS, readJson, SHARED } from "./support/repository.js";
import { scratchFolder, shell, tool } from "./support/shell.js";

const NAMES = PACKAGES.map(({ name }) => name);
const FORMAT_DIGITS = { f16: "1605", bf16: "1608", f32: "3208", f64: "6411", f128: "12815", f256: "25619" };

const scratch = scratchFolder();
const copy = join(scratch, "repository");
let registry: Awaited<ReturnType<typeof startRegistry>>;
const maintainer = shell(copy);

const manifest = (name: string) => readJson(copy, "packages", name, "package.json");
const versions = (names: string[]) => names.map((name) => manifest(name).version);

function addChangeset(names: string[], summary: string, type = "patch") {
  const bumps = names.map((name) => `"@binade/${name}": ${type}\n`).join("");
  writeFileSync(join(copy, ".changeset/from-the-test.md"), `---\n${bumps}---\n\n${summary}\n`);
}

async function version() {
  await maintainer("npm", "run", "release:version");
  await commitAll(copy, "Version the packages");

  // Each has its own major versions, and all are in step.
  expect(versions(PRECISIONS).map((each) => each.slice(0, each.indexOf(".") - 2))).toEqual(
    PRECISIONS.map((name) => FORMAT_DIGITS[name]),
  );
  expect(new Set(versions(PRECISIONS).map((each) => each.slice(each.indexOf(".") - 2))).size).toBe(1);
  for (const { name, dependencies } of PACKAGES) {
    const pins = Object.fromEntries(dependencies.map((each) => [`@binade/${each}`, manifest(each).version]));
    expect(manifest(name).dependencies ?? {}).toMatchObject(pins);
  }

  const locked = readJson(copy, "package-lock.json").packages;
  expect(NAMES.map((name) => locked[`packages/${name}`].version)).toEqual(versions(NAMES));
}

beforeAll(async () => {
  registry = await startRegistry(join(scratch, "registry"));
  await copyRepository(copy);
  await maintainer("npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline");
});
afterAll(() => registry.stop());

describe("a release", () => {
  test("keeps the precisions in step, pins the shared packages, and refreshes the lockfile", async () => {
    const before = versions(NAMES);
    addChangeset(NAMES, "Release everything.");
    await version();
    versions(NAMES).forEach((after, index) => expect(after).not.toBe(before[index]));
  });

  test("is built by npm ci, with no change to the generated manifests", async () => {
    await maintainer("npm", "ci", "--include=dev", "--prefer-offline");
    expect(readdirSync(join(copy, "packages/f256/dist"))).toContain("index.js");
    expect(await maintainer("git", "status", "--porcelain")).toBe("");
  });

  test("is not built a second time", async () => {
    const output = await maintainer("npm", "run", "build");
    expect(output).toMatch(/Cache:\s+(\d+)\/\1 hit/);
  });

  test("publishes every package and nothing else", async () => {
    const publisher = shell(copy, registry.variables);
    for (const key of ["registry", "@binade:registry"]) {
      expect(await publisher("npm", "config", "get", key)).toBe(registry.url);
    }
    for (const name of NAMES) expect(manifest(name).publishConfig).toEqual({ access: "public" });
    await publisher("npm", "run", "release:publish", `--registry=${registry.url}`);

    expect(readdirSync(join(scratch, "registry/storage/@binade")).sort()).toEqual(NAMES.toSorted());
    const tags = NAMES.map((name) => `@binade/${name}@${manifest(name).version}`);
    expect((await maintainer("git", "tag")).split("\n").sort()).toEqual(tags.sort());
  });
});

describe("from the registry", () => {
  const project = (name: string, fields = {}) => newProject(join(scratch, name), fields, registry.variables);

  test.each(PRECISIONS)("the alias swaps to %s, and brings only the shared packages", async (name) => {
    const { folder, run, compile } = project("alias");
    await run("npm", "install", `float@npm:@binade/${name}`);

    const installed = Object.keys(readJson(folder, "package-lock.json").packages);
    expect(installed).toEqual(
      ["", "@binade/constraints", "@binade/exact", "float"].map((n) => n && `node_modules/${n}`),
    );

    await compile("float");
    expect(await run("node", "main.js")).toBe(expectedOutput(name));
    expect(await run("node", "main.cjs")).toBe(expectedOutput(name));
  });

  test("a condition in imports swaps the precision", async () => {
    const imports = {
      "#float": { f128: "@binade/f128", default: "@binade/f32" },
      "#float/*": { f128: "@binade/f128/*", default: "@binade/f32/*" },
    };
    const { run, compile } = project("conditions", { imports });
    await run("npm", "install", "@binade/f32", "@binade/f128");

    await compile("#float", { customConditions: ["f128"] });
    expect(await run("node", "main.js")).toBe(expectedOutput("f32"));
    expect(await run("node", "--conditions=f128", "main.js")).toBe(expectedOutput("f128"));
  });

  test("a bundler's alias swaps the precision", async () => {
    const { run, compile } = project("bundler");
    await run("npm", "install", "@binade/f16", "@binade/f256");
    await compile("@binade/f16");

    const alias = "--alias:@binade/f16=@binade/f256";
    await run(tool("esbuild"), "main.js", "--bundle", "--minify", alias, "--outfile=bundle.js");
    expect(await run("node", "bundle.js")).toBe(expectedOutput("f256"));
  });
});

describe("the next release", () => {
  test("refuses a template change with no changeset", async () => {
    await maintainer("npm", "run", "release:check");
    appendFileSync(join(copy, "templates/src/main/sign.ts"), "// A change.\n");
    await expect(maintainer("npm", "run", "release:version")).rejects.toThrow(
      /templates\/src\/main\/sign\.ts changed, but no changeset releases @binade\/f16, /,
    );

    addChangeset(["exact"], "Change something else.");
    await expect(maintainer("npm", "run", "release:check")).rejects.toThrow("no changeset releases");
  });

  test("takes all six precisions for a changeset that names one, and leaves the shared packages", async () => {
    const [shared, before] = [versions(SHARED), manifest("f256").version];
    addChangeset(["f32"], "Change a template.");
    await version();

    expect(versions(SHARED)).toEqual(shared);
    expect(manifest("f256").version).not.toBe(before);
    expect(readFileSync(join(copy, "packages/f32/CHANGELOG.md"), "utf8")).toContain("Change a template.");
  });

  test("keeps them apart and in step after a breaking change", async () => {
    addChangeset(["bf16"], "Break something.", "major");
    await version();
    expect(versions(["f16", "bf16"])).toEqual(["160501.0.0", "160801.0.0"]);
  });

  test("takes every dependent along for a patch of a shared package", async () => {
    const dependents = PACKAGES.filter(({ dependencies }) => dependencies.length > 0).map(({ name }) => name);
    const before = versions(dependents);
    addChangeset(["constraints"], "Mend a constraint.");
    await version();
    versions(dependents).forEach((after, index) => expect(after).not.toBe(before[index]));
  });
});
