import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GENERATED_FOLDERS } from "./expand.js";
import type { Files } from "./paths.js";

/** Makes the generated part of `folder` hold `files` and nothing stale. */
export function writeFiles(folder: string, files: Files): void {
  for (const name of GENERATED_FOLDERS) rmSync(join(folder, name), { recursive: true, force: true });

  for (const [path, text] of files) {
    const file = join(folder, path);
    // Other tasks may be reading the manifest.
    if (existsSync(file) && readFileSync(file, "utf8") === text) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
