// Types are declared once, as CommonJS, which both kinds of module can import. A second copy for ES modules would have
// unique symbols of its own, and so a second Float.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, posix } from "node:path";

const SPECIFIER = /^(?:import|export) (?:[^"\n]* from )?"([^"]+)";|\bimport\("([^"]+)"\)/gm;
const TYPED_ARRAY = /\b((?:Big)?(?:Int|Uint|Float)\d+\w*Array)<(\w+)>/g;
const IS_GENERIC = 'Extract<ReturnType<typeof Int8Array.of>["buffer"], SharedArrayBuffer> extends never';

function spellTypedArray(whole, array, memory) {
  if (memory === "ArrayBufferLike") return array;
  if (memory === "ArrayBuffer") return `ReturnType<typeof ${array}.of>`;
  return `(${IS_GENERIC} ? ${whole} : ${array})`;
}

/**
 * Typed arrays are generic only from TypeScript 5.7 on, so they are spelt to give each compiler the best type that it has.
 * An older one must overlook the branch that it does not take. No line is added, which would mislead the map.
 */
function forEveryCompiler(text) {
  const spelt = text.replace(TYPED_ARRAY, spellTypedArray);
  return spelt.replace(/\n(?=.*, SharedArrayBuffer> extends never)/g, " // @ts-ignore\n");
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Copies the declarations of `module`, with the map that leads an editor to the source, and gives their text. */
function copyAsCommonJs(module) {
  const file = `${basename(module)}.d.cts`;
  const text = readFileSync(`lib/${module}.d.ts`, "utf8")
    .replace(/((?:from |import ?\(?)"\.[^"]*)\.js"/g, '$1.cjs"')
    .replace(/(?<=^\/\/# sourceMappingURL=).*/m, `${file}.map`);
  const map = JSON.parse(readFileSync(`lib/${module}.d.ts.map`, "utf8"));

  write(`dist/${module}.d.cts`, forEveryCompiler(text));
  write(`dist/${module}.d.cts.map`, JSON.stringify({ ...map, file }));
  return text;
}

/** Copies from lib/ to dist/ the declarations that `entries` reach. They may name no package but `dependencies`. */
export function writeDeclarations(entries, dependencies) {
  const modules = new Set(entries);
  for (const module of modules) {
    for (const [, imported, specifier = imported] of copyAsCommonJs(module).matchAll(SPECIFIER)) {
      if (specifier.startsWith(".")) modules.add(posix.join(posix.dirname(module), specifier.replace(/\.cjs$/, "")));
      else if (!Object.hasOwn(dependencies, specifier.split("/", 2).join("/"))) {
        throw new Error(`The declarations of src/${module}.ts import ${specifier}, which users do not install.`);
      }
    }
  }
  for (const entry of entries) write(`dist/${entry}.d.ts`, `export * from "./${basename(entry)}.cjs";\n`);
}
