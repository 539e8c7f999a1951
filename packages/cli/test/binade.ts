// Runs the built command in a folder that has nothing installed, and a space in its name.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

// nx sets this, and Node would then colour what the programs print.
delete process.env.FORCE_COLOR;

export function commandIn(files: Record<string, string> = {}, command = [process.execPath, MAIN]) {
  const folder = mkdtempSync(join(tmpdir(), "binade cli #"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }

  /** Standard input stays open unless there is `input`. */
  function start(args: string[], input?: string) {
    const env = { ...process.env, NODE_PATH: "" };
    const child = spawn(command[0], [...command.slice(1), ...args], { cwd: folder, env });
    if (input !== undefined) child.stdin.end(input);
    const ending = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
    return { child, ended: ending.then(([stdout, stderr, [status]]) => ({ stdout, stderr, status })) };
  }
  return { folder, start, binade: (...args: string[]) => start(args).ended };
}
