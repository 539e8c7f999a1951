// Compiles AssemblyScript kernels into TypeScript modules that hold the WebAssembly bytes.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { setFlagsFromString } from "node:v8";
import { GeneratorError } from "./error.js";
import { type Files, ROOT } from "./paths.js";

const CACHE = join(ROOT, "node_modules/.cache/binade");
const FLAGS = ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert", "--runtime", "stub", "--use", "abort="];
const FEATURES = ["--enable", "simd", "--disable", "bulk-memory"];

/** Kernels must parse as TypeScript, which has no decorators on functions, so they write `@inline` in a comment. */
function withDecorators(source: string): string {
  return source.replace(/@inline\s*\*\/\s*/g, "*/ @inline ");
}

/** `path` and all that it imports. */
function sourcesOf(path: string, files: Files, found: Files = new Map()): Files {
  const source = files.get(path);
  if (source === undefined || found.has(path)) return found;
  found.set(path, withDecorators(source));
  for (const [, specifier] of source.matchAll(/from "(\.[^"]+)"/g)) {
    sourcesOf(posix.join(posix.dirname(path), `${specifier}.ts`), files, found);
  }
  return found;
}

async function compile(entry: string, sources: Files): Promise<Uint8Array> {
  // The compiler's optimiser is WebAssembly too, and V8 would spend far longer optimising it than it ever runs.
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await main([entry, ...FLAGS, ...FEATURES, "--outFile", "kernel.wasm"], {
    readFile: (path) => sources.get(posix.normalize(path.replaceAll("\\", "/"))) ?? null,
    listFiles: () => [],
    writeFile(_path, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error) throw new GeneratorError(`templates/${entry}`, `${error.message}\n${stderr.toString()}`);
  return binary;
}

/** The TypeScript module that embeds the kernel `entry`, one of `files`. */
export async function assemble(entry: string, files: Files): Promise<string> {
  const sources = sourcesOf(entry, files);
  const compiler = readFileSync(join(ROOT, "node_modules/assemblyscript/package.json"), "utf8");
  const inputs = JSON.stringify([compiler, FLAGS, FEATURES, ...sources]);
  const cached = join(CACHE, createHash("sha256").update(inputs).digest("hex"));

  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, await compile(entry, sources));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  return `/** The WebAssembly module, in base 64. */\nexport const WASM: string =\n  "${readFileSync(cached, "base64")}";\n`;
}
