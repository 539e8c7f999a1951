// Compiles the package in the working directory. tsc alone would leave the output of a removed source file.
// lib/ has a module for each source file, for the tests of internals. dist/ is what users get.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { bundle } from "./build/bundle.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const modules = Object.values(exports).flatMap((path) => /^\.\/dist\/(.+)\.js$/.exec(path)?.[1] ?? []);

for (const folder of ["lib", "dist"]) rmSync(folder, { recursive: true, force: true });
if (spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status !== 0) process.exit(1);
cpSync("lib", "dist", { recursive: true, filter: (path) => !/\.js(\.map)?$/.test(path) });
await bundle(modules);
