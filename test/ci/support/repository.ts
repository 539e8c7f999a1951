import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "../../../codegen/formats.js";
import { ROOT } from "../../../codegen/paths.js";
import { NUMBER_PACKAGES, publicEntries } from "../../../scripts/packages.js";
import { shell } from "./shell.js";

export const PRECISIONS = FORMATS.map(({ name }) => name);
/** What the precisions depend on. */
export const SHARED = ["constraints", "exact"];
/** All that users may import of the number packages. */
export const ENTRIES = NUMBER_PACKAGES.flatMap(publicEntries).map((entry) => `@binade/${entry}`);

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

export async function commitAll(folder: string, message: string) {
  const run = shell(folder);
  await run("git", "add", "--all");
  await run("git", "commit", "--quiet", "--message", message);
}

/** Makes `folder` a new repository with no remote, of what a clone would hold if the work tree were committed. */
export async function copyRepository(folder: string) {
  const listing = await shell(ROOT)("git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const path of listing.split("\n")) {
    if (existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  }

  const run = shell(folder);
  await run("git", "init", "--quiet", "--initial-branch=main");
  const settings = { "user.name": "test", "user.email": "test@localhost", "commit.gpgSign": "no", "tag.gpgSign": "no" };
  for (const setting of Object.entries(settings)) await run("git", "config", ...setting);
  await commitAll(folder, "Copy the work tree");
}
