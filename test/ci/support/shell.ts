import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { ROOT } from "../../../codegen/paths.js";

/** The environment of a user's shell: without what npx and vitest add, such as this checkout's tools on the PATH. */
function userEnvironment() {
  const isAdded = (name: string) => /^(npm_(?!config_registry)|VITEST|NODE_ENV$|NODE_PATH$)/.test(name);
  const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes(join("node_modules", ".bin")));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAdded(name))),
    PATH: folders.join(delimiter),
    NO_COLOR: "1",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
}

/** Runs commands in `folder`, and gives their output. A failure's message holds all that the command printed. */
export function shell(folder: string, variables: Record<string, string> = {}) {
  const options = { cwd: folder, env: { ...userEnvironment(), ...variables }, maxBuffer: 2 ** 28 };
  return async (command: string, ...args: string[]) => {
    try {
      return (await promisify(execFile)(command, args, options)).stdout.trim();
    } catch (error) {
      const { message, stdout } = error as Error & { stdout: string };
      throw new Error(`${message}\n${stdout}`, { cause: error });
    }
  };
}

/** The path of one of the workspace's tools. */
export const tool = (name: string) => join(ROOT, "node_modules/.bin", name);

/** A folder outside the checkout, which lasts until the tests of the calling file end. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "binade-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
