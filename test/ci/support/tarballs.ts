import { join } from "node:path";
import { ROOT } from "../../../codegen/paths.js";
import { type Package, PACKAGES } from "../../../scripts/packages.js";
import { shell } from "./shell.js";

/** Packs the built `packages` into `folder`, and gives the path of each tarball by the name that users install. */
export async function pack(folder: string, packages: readonly Package[] = PACKAGES): Promise<Record<string, string>> {
  const workspaces = packages.map(({ name }) => `--workspace=packages/${name}`);
  const report = await shell(ROOT)("npm", "pack", "--json", "--pack-destination", folder, ...workspaces);
  return Object.fromEntries(JSON.parse(report).map(({ name, filename }) => [name, join(folder, filename)]));
}
