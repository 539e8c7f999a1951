import { join } from "node:path";
import { beforeAll } from "vitest";
import { ROOT } from "../../../codegen/paths.js";
import { NUMBER_PACKAGES, type Package } from "../../../scripts/packages.js";
import { newProject } from "./project.js";
import { scratchFolder, shell } from "./shell.js";

/** Packs the built `packages` into `folder`, and gives the path of each tarball by the name that users install. */
export async function pack(folder: string, packages: readonly Package[]): Promise<Record<string, string>> {
  const workspaces = packages.map(({ name }) => `--workspace=packages/${name}`);
  const report = await shell(ROOT)("npm", "pack", "--json", "--pack-destination", folder, ...workspaces);
  return Object.fromEntries(JSON.parse(report).map(({ name, filename }) => [name, join(folder, filename)]));
}

/** A project that has every number package, from its tarball, by the time that the tests of the calling file run. */
export function installNumberPackages(manifest = {}) {
  const scratch = scratchFolder();
  const project = newProject(join(scratch, "project"), manifest);
  beforeAll(async () => {
    await project.run("npm", "install", "--offline", ...Object.values(await pack(scratch, NUMBER_PACKAGES)));
  });
  return project;
}
