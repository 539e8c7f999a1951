// Types are declared once, as CommonJS, which both kinds of module can import. A second copy for ES modules would have
// unique symbols of its own, and so a second Float.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix, sep } from "node:path";

const withoutGenericArrays = (text) => text.replace(/\b((?:Big)?(?:Int|Uint|Float)\d+\w*Array|DataView)<\w+>/g, "$1");

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function copyAsCommonJs(module, folder, adapt) {
  const file = `${basename(module)}.d.cts`;
  const text = readFileSync(`lib/${module}.d.ts`, "utf8")
    .replace(/((?:from |import ?\(?)"\.[^"]*)\.js"/g, '$1.cjs"')
    .replace(/(?<=^\/\/# sourceMappingURL=).*/m, `${file}.map`);
  const map = JSON.parse(readFileSync(`lib/${module}.d.ts.map`, "utf8"));
  const sources = [posix.relative(posix.dirname(`${folder}/${module}`), `src/${module}.ts`)];

  write(join(folder, `${module}.d.cts`), adapt(text));
  write(join(folder, `${module}.d.cts.map`), JSON.stringify({ ...map, file, sources }));
}

/** Copies the declarations from lib/ to dist/, and to dist/ts5.4/ for the compilers whose typed arrays are not generic. */
export function writeDeclarations(entries) {
  const modules = readdirSync("lib", { recursive: true })
    .filter((path) => path.endsWith(".d.ts"))
    .map((path) => path.slice(0, -".d.ts".length).replaceAll(sep, "/"));

  for (const [folder, adapt] of [
    ["dist", (text) => text],
    ["dist/ts5.4", withoutGenericArrays],
  ]) {
    for (const module of modules) copyAsCommonJs(module, folder, adapt);
    for (const entry of entries) write(join(folder, `${entry}.d.ts`), `export * from "./${basename(entry)}.cjs";\n`);
  }
}
