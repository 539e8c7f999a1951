// Compiles the package in the working directory. tsc alone would leave the output of a removed source file.
// lib/ has a module for each source file, for the tests of internals. dist/ is what users get.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

for (const folder of ["lib", "dist"]) rmSync(folder, { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1;
cpSync("lib", "dist", { recursive: true });
