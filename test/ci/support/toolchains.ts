// Users' tools, from `npm ci --prefix test/ci/toolchains`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../codegen/paths.js";

export function toolchain(path: string) {
  const found = join(ROOT, "test/ci/toolchains/node_modules", path);
  if (!existsSync(found)) throw new Error(`There is no ${found}. Run "npm ci --prefix test/ci/toolchains".`);
  return found;
}

/** The oldest compiler that we support, the two on either side of generic typed arrays, and the last two majors. */
export const TSC = {
  "5.4": toolchain("typescript-5.4/bin/tsc"),
  "5.6": toolchain("typescript-5.6/bin/tsc"),
  "5.7": toolchain("typescript-5.7/bin/tsc"),
  "6": join(ROOT, "node_modules/typescript/bin/tsc"),
  "7": toolchain("typescript-7/bin/tsc"),
};
