// Compiles the number package in the working directory. tsc alone would leave the output of a removed source file.
// lib/ has a module for each source file, for the tests of internals. dist/ is what users get.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { bundleStandalone, bundleWithImports } from "./build/bundle.js";
import { writeDeclarations } from "./build/declarations.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports)
  .filter(([subpath]) => subpath !== "./package.json")
  .map(([subpath, conditions]) => {
    const entry = /^\.\/dist\/(.+)\.js$/.exec(conditions.default)?.[1];
    if (entry === undefined) throw new Error(`The entry "${subpath}" has no conditions. Run "npm run manifests".`);
    return entry;
  });

for (const folder of ["lib", "dist"]) rmSync(folder, { recursive: true, force: true });
if (spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status !== 0) process.exit(1);
writeDeclarations(entries);
await bundleWithImports(entries);
await bundleStandalone(entries);
