// A user's project, outside the checkout, with the one program that must run in every precision.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../codegen/paths.js";
import { shell } from "./shell.js";

/** A file of test/ci/programs, with its imports of "float" pointed at `specifier`. */
export function readProgram(file: string, specifier: string) {
  const text = readFileSync(new URL(`../programs/${file}`, import.meta.url), "utf8");
  return text.replace(/(?<=(from |require\()")float/g, specifier);
}

/** The sample in `language` on the manual's page of set-ups. */
export function readRecipe(language: string) {
  const page = readFileSync(join(ROOT, "docs/set-ups.md"), "utf8");
  return page.split(`\`\`\`${language}\n`)[1].split("```")[0];
}

// 1/3 is 1.0101... times 2^-2, rounded to each format by hand.
const THIRD: Record<string, string> = {
  f16: "3555",
  bf16: "3eab",
  f32: "3eaaaaab",
  f64: "3fd".padEnd(16, "5"),
  f128: "3ffd".padEnd(32, "5"),
  f256: "3fffd".padEnd(64, "5"),
};

/** What the program prints in a precision. */
export function expectedOutput(name: string) {
  return [name, THIRD[name], THIRD[name], THIRD[name], "0.3", "true", "OutOfRange"].join("\n");
}

export function newProject(folder: string, manifest = {}, variables = {}) {
  mkdirSync(folder, { recursive: true });
  const read = (file: string) => readFileSync(join(folder, file), "utf8");
  const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
  const run = shell(folder, variables);
  write("package.json", JSON.stringify({ private: true, type: "module", ...manifest }));

  /** Compiles `files`. The packages' own declarations are checked too. */
  async function tsc(files: string[], options = {}, compiler = join(ROOT, "node_modules/typescript/bin/tsc")) {
    const defaults = { strict: true, module: "NodeNext", target: "ES2022", lib: ["ES2022"], types: [] };
    write("tsconfig.json", JSON.stringify({ compilerOptions: { ...defaults, ...options }, files }));
    await run("node", compiler);
  }

  /** Compiles the program to `main.js`, which imports the precision as `specifier`, and `main.cjs`, which requires it. */
  async function compile(specifier: string, options = {}, compiler?: string) {
    const files = ["main.ts", "main.cts"];
    for (const file of files) write(file, readProgram("portable.ts", specifier));
    await tsc(files, options, compiler);
  }

  return { folder, read, write, run, tsc, compile };
}
