import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Builds NAME.c in a folder that lasts until exit, and gives the program's path; or `undefined` where gcc cannot. */
export function buildPeer(name: string, ...libraries: string[]): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), "binade-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));

  const source = fileURLToPath(new URL(`${name}.c`, import.meta.url));
  const program = join(folder, name);
  return spawnSync("gcc", ["-O2", source, "-o", program, ...libraries]).status === 0 ? program : undefined;
}
