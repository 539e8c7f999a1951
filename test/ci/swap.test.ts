// Real package managers, and a registry on loopback, must give each part of a project the precision that it asks for.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../codegen/paths.js";
import { PACKAGES } from "../../scripts/packages.js";
import { newProject } from "./support/project.js";
import { startRegistry } from "./support/registry.js";
import { readJson, SHARED } from "./support/repository.js";
import { scratchFolder, shell } from "./support/shell.js";
import { pack } from "./support/tarballs.js";
import { toolchain } from "./support/toolchains.js";

const scratch = scratchFolder();
let registry: Awaited<ReturnType<typeof startRegistry>>;

const rangeOf = (name: string) => `^${readJson(ROOT, "packages", name, "package.json").version}`;
const alias = (name: string) => ({ float: `npm:@binade/${name}@${rangeOf(name)}` });
const project = (folder: string, manifest = {}) => newProject(join(scratch, folder), manifest, registry.variables);

/** The sample under a heading of the manual's page for libraries. */
function recipe(heading: string) {
  const section = readFileSync(join(ROOT, "docs/libraries.md"), "utf8").split(`## ${heading}`)[1];
  return /```\w+\n(.*?)```/s.exec(section)![1];
}

async function publish(name: string, manifest: object, files: Record<string, string>, build?) {
  const library = project(name, { name, version: "1.0.0", private: false, exports: "./index.js", ...manifest });
  for (const [file, text] of Object.entries(files)) library.write(file, text);
  await build?.(library);
  await library.run("npm", "publish", `--registry=${registry.url}`);
}

beforeAll(async () => {
  registry = await startRegistry(join(scratch, "registry"));
  const needed = PACKAGES.filter(({ name }) => [...SHARED, "f16", "bf16", "f32", "f128"].includes(name));
  for (const tarball of Object.values(await pack(scratch, needed))) {
    await shell(scratch, registry.variables)("npm", "publish", tarball, `--registry=${registry.url}`);
  }

  const passOn = (specifier: string) => ({ "index.js": `export { NAME } from "${specifier}";` });
  await publish("float", {}, { "index.js": 'export const NAME = "a stranger";' });
  await publish("aliases-f128", { dependencies: alias("f128") }, passOn("float"));
  await publish("plain-peer", { peerDependencies: { float: "*" } }, passOn("float"));
  await publish("optional-peer", JSON.parse(recipe("An optional peer")), passOn("float"));
  const dependencies = { "@binade/f128": rangeOf("f128") };
  await publish("private-name", { ...JSON.parse(recipe("`#float`")), dependencies }, passOn("#float"));
  await publish(
    "generic",
    { dependencies: { "@binade/constraints": rangeOf("constraints") } },
    { "index.ts": recipe("Take a `FloatApi<F>`") },
    async ({ run, tsc }) => {
      await run("npm", "install");
      await tsc(["index.ts"], { declaration: true });
    },
  );
});
afterAll(() => registry.stop());

describe.each(["npm", "pnpm"])("%s", (manager) => {
  const folders = [`--store-dir=${join(scratch, "store")}`, `--config.cache-dir=${join(scratch, "pnpm-cache")}`];
  const install = ({ run }) =>
    manager === "npm"
      ? run("npm", "install")
      : run(
          "node",
          toolchain("pnpm/bin/pnpm.cjs"),
          "install",
          "--no-frozen-lockfile",
          `--registry=${registry.url}`,
          ...folders,
        );
  const nameOf = ({ run }, specifier = "float") =>
    run("node", "--eval", `import("${specifier}").then(({ NAME }) => console.log(NAME))`);

  async function installed(folder: string, dependencies: object) {
    const app = project(`${manager}/${folder}`, { dependencies });
    await install(app);
    return app;
  }

  test("gives each workspace its own precision", async () => {
    const names = ["f16", "bf16", "f32", "f128"];
    const root = project(`${manager}/workspaces`, { workspaces: names });
    root.write("pnpm-workspace.yaml", `packages: [${names}]`);
    const parts = names.map((name) => project(`${manager}/workspaces/${name}`, { name, dependencies: alias(name) }));
    await install(root);
    expect(await Promise.all(parts.map((part) => nameOf(part)))).toEqual(names);
  });

  test("follows an edit of package.json, there and back", async () => {
    for (const name of ["f32", "f128", "bf16", "f16", "f32"]) {
      expect(await nameOf(await installed("edited", alias(name)))).toBe(name);
    }
  });

  test("gives an application and its libraries what each asks for", async () => {
    const libraries = { "aliases-f128": "f128", "optional-peer": "f32", "private-name": "f128" };
    const versions = Object.fromEntries([...Object.keys(libraries), "generic"].map((name) => [name, "1.0.0"]));
    const app = await installed("libraries", { ...alias("f32"), ...versions });
    expect(await nameOf(app)).toBe("f32");
    for (const [library, name] of Object.entries(libraries)) expect(await nameOf(app, library), library).toBe(name);

    app.write(
      "main.ts",
      'import * as f from "float"; import { third } from "generic"; export const NAME = f.toString(third(f));',
    );
    await app.tsc(["main.ts"]);
    expect(await nameOf(app, "./main.js")).toBe("0.33333334");
  });

  test("installs the stranger for a plain peer, but not for an optional one", async () => {
    expect(await nameOf(await installed("plain", { "plain-peer": "1.0.0" }), "plain-peer")).toBe("a stranger");

    const app = await installed("optional", { "optional-peer": "1.0.0" });
    expect(existsSync(join(app.folder, "node_modules/float"))).toBe(false);
    await expect(nameOf(app, "optional-peer")).rejects.toThrow("ERR_MODULE_NOT_FOUND");
  });

  test.runIf(manager === "npm")(
    "misses an edit of the name alone, as the manual warns, and its command mends that",
    async () => {
      await installed("name", alias("f32"));
      const app = await installed("name", { float: `npm:@binade/f128@${rangeOf("f32")}` });
      expect(await nameOf(app)).toBe("f32");
      await app.run("npm", "install", "float@npm:@binade/f128");
      expect(await nameOf(app)).toBe("f128");
    },
  );
});
