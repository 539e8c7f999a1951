// Compiles the package in the working directory. lib/ has a module for each source file, for the bundler and for the
// tests of internals. dist/ is what users get.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const { bin, dependencies = {}, exports, module } = JSON.parse(readFileSync("package.json", "utf8"));

function entryOf([subpath, conditions]) {
  const entry = /^\.\/dist\/(.+)\.js$/.exec(conditions.default)?.[1];
  if (entry === undefined) throw new Error(`The entry "${subpath}" has no conditions. Run "npm run manifests".`);
  return entry;
}

async function buildNumberPackage() {
  const { bundleStandalone, bundleWithImports } = await import("./build/bundle.js");
  const { writeDeclarations } = await import("./build/declarations.js");
  const entries = Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(entryOf);
  writeDeclarations(entries, dependencies);
  await bundleWithImports(entries, dependencies);
  await bundleStandalone(entries);
}

async function buildCommand() {
  const { bundleCommand } = await import("./build/bundle.js");
  await bundleCommand(dependencies);
  for (const file of Object.values(bin)) chmodSync(file, 0o755);
}

// tsc would leave the output of a removed source file.
for (const folder of ["lib", "dist"]) rmSync(folder, { recursive: true, force: true });
const tsc = fileURLToPath(new URL("tsc.js", import.meta.url));
if (spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status !== 0) process.exit(1);

if (bin !== undefined) await buildCommand();
else if (module !== undefined) await buildNumberPackage();
