// Runs `npm ci` unless node_modules already holds what the lockfile lists.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled([folder, locked]) {
  const isOptional = locked.optional || locked.devOptional;
  if (isOptional || !folder.startsWith("node_modules/")) return true;
  const manifest = `${folder}/package.json`;
  if (!existsSync(new URL(manifest, root))) return false;
  return locked.link || readJson(manifest).version === locked.version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { cwd: root, stdio: "inherit" });
}
