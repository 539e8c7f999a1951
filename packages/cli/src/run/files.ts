import { existsSync, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Mistake } from "../terminal.js";

export function checkProgram(file: string): void {
  if (!existsSync(file)) throw new Mistake(`cannot find the file ${file}`);
  if (statSync(file).isDirectory()) throw new Mistake(`${file} is a folder; name the program's main file`);
}

/** A folder that lasts until the command exits. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), "binade-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
