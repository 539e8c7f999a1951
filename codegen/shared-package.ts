// Usage: tsx codegen/shared-package.ts NAME. Fills src/generated of a hand-written package, from templates/NAME and from
// the package's kernels/. Every other package needs the shared ones first, so this imports no built package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { assemble, KERNEL_ENTRY } from "./assemble.js";
import { type Files, listFiles, ROOT } from "./paths.js";
import { render } from "./render.js";

const name = process.argv[2];
const generated = join(ROOT, "packages", name, "src/generated");

const pathsBelow = (folder: string): string[] => listFiles(join(ROOT, folder)).map((file) => `${folder}/${file}`);

function write(file: string, source: string, text: string): void {
  writeFileSync(join(generated, file), `// Generated from ${source}. Edit that file, not this one.\n\n${text}`);
}

rmSync(generated, { recursive: true, force: true });
mkdirSync(generated);
for (const file of listFiles(join(ROOT, "templates", name))) {
  write(file.replace(/\.hbs$/, ""), `templates/${name}/${file}`, await render(`${name}/${file}`, { name }));
}

// A kernel may import the plain files of the precisions' kernels.
const own = pathsBelow(`packages/${name}/kernels`);
const sources: Files = new Map(
  [...own, ...pathsBelow("templates/kernels")].map((path) => [path, readFileSync(join(ROOT, path), "utf8")]),
);
const entries = own.filter((path) => path.endsWith(KERNEL_ENTRY));
for (const [entry, text] of assemble(entries, sources, ".")) {
  write(`${posix.basename(entry, KERNEL_ENTRY)}.ts`, entry, text);
}
