// A user's project, outside the checkout, with the one program that must run in every precision.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shell, tool } from "./shell.js";

const PROGRAM = readFileSync(new URL("../programs/portable.ts", import.meta.url), "utf8");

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
  const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
  const run = shell(folder, variables);
  write("package.json", JSON.stringify({ private: true, type: "module", ...manifest }));

  /**
   * Compiles the program to `main.js`, which imports the precision as `specifier`, and to `main.cjs`, which requires
   * it. The packages' own declarations are checked too.
   */
  async function compile(specifier: string, options = {}) {
    const files = ["main.ts", "main.cts"];
    for (const file of files) write(file, PROGRAM.replaceAll('from "float', `from "${specifier}`));
    const compilerOptions = { strict: true, module: "NodeNext", target: "ES2022", lib: ["ES2022"], ...options };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    await run(tool("tsc"));
  }

  return { folder, run, compile };
}
