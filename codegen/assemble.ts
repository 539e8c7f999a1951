// Compiles AssemblyScript kernels into TypeScript modules that hold the WebAssembly bytes.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { GeneratorError } from "./error.js";
import { type Files, ROOT } from "./paths.js";

const CACHE = join(ROOT, "node_modules/.cache/binade");
const FLAGS = ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert", "--runtime", "stub", "--use", "abort="];
const FEATURES = ["--enable", "simd", "--disable", "bulk-memory"];
/** The compiler's optimiser is WebAssembly too, and V8 would spend longer optimising it than it ever runs. */
const NODE_FLAGS = ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up"];

/** How the name of a kernel's entry ends. */
const KERNEL_ENTRY = ".wasm.ts";

interface Kernel {
  readonly entry: string;
  readonly sources: Record<string, string>;
  /** Its file in the cache, named after all that goes into it. */
  readonly output: string;
}

/** Kernels must parse as TypeScript, which has no decorators on functions, so they write `@inline` in a comment. */
function withDecorators(source: string): string {
  return source.replace(/@inline\s*\*\/\s*/g, "*/ @inline ");
}

/** `path` and all that it imports, from among `files` or by the name of a package. */
function sourcesOf(path: string, files: Files, found: Files = new Map()): Files {
  const source = path.startsWith("node_modules/") ? readFileSync(join(ROOT, path), "utf8") : files.get(path);
  if (source === undefined || found.has(path)) return found;
  found.set(path, withDecorators(source));
  for (const [, specifier] of source.matchAll(/from "([.@][^"]+)"/g)) {
    const folder = specifier.startsWith(".") ? posix.dirname(path) : "node_modules";
    sourcesOf(posix.join(folder, `${specifier}.ts`), files, found);
  }
  return found;
}

function kernelOf(entry: string, files: Files): Kernel {
  const sources = Object.fromEntries(sourcesOf(entry, files));
  const compiler = readFileSync(join(ROOT, "node_modules/assemblyscript/package.json"), "utf8");
  const inputs = JSON.stringify([compiler, FLAGS, FEATURES, sources]);
  return { entry, sources, output: join(CACHE, createHash("sha256").update(inputs).digest("hex")) };
}

function compile(kernels: Kernel[], folder: string): void {
  mkdirSync(CACHE, { recursive: true });
  const { stderr } = spawnSync(process.execPath, [...NODE_FLAGS, join(ROOT, "codegen/compile-kernels.js")], {
    input: JSON.stringify({ flags: [...FLAGS, ...FEATURES], kernels }),
    encoding: "utf8",
  });
  const failed = kernels.find(({ output }) => !existsSync(output));
  if (failed) throw new GeneratorError(posix.join(folder, failed.entry), stderr);
}

/** A kernel's module is named after its entry alone, so that each family can have its own under one name. */
export const moduleOf = (entry: string): string => `${posix.basename(entry, KERNEL_ENTRY)}.ts`;

const embedding = (base64: string): string => `import { type Code, embed } from "@binade/memory";

/** The WebAssembly module. */
export const WASM: Code = /* @__PURE__ */ embed(
  "${base64}",
);
`;

/** For each kernel among the `files` of `folder`, by its entry, the TypeScript module that embeds it. */
export function assemble(files: Files, folder: string): Files {
  const entries = [...files.keys()].filter((path) => path.endsWith(KERNEL_ENTRY));
  for (const entry of entries) {
    const twin = entries.find((other) => other !== entry && moduleOf(other) === moduleOf(entry));
    if (twin === undefined) continue;
    const cause = `${posix.join(folder, twin)} is a kernel of the same name in the same package. Rename one.`;
    throw new GeneratorError(posix.join(folder, entry), cause);
  }

  const kernels = entries.map((entry) => kernelOf(entry, files));
  const uncached = kernels.filter(({ output }) => !existsSync(output));
  if (uncached.length > 0) compile(uncached, folder);

  return new Map(kernels.map(({ entry, output }) => [entry, embedding(readFileSync(output, "base64"))]));
}
