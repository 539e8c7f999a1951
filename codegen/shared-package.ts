// Fills src/generated of the hand-written package in the working directory, from templates/NAME and from the package's
// kernels/. Every other package needs the shared ones first, so this imports no built package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { assemble, moduleOf } from "./assemble.js";
import { type Files, listFiles, ROOT } from "./paths.js";
import { render } from "./render.js";

const GENERATED = "src/generated";
const name = basename(resolve());
const folder = `${basename(dirname(resolve()))}/${name}`;

function write(file: string, source: string, text: string): void {
  writeFileSync(join(GENERATED, file), `// Generated from ${source}. Edit that file, not this one.\n\n${text}`);
}

rmSync(GENERATED, { recursive: true, force: true });
mkdirSync(GENERATED);
for (const file of listFiles(join(ROOT, "templates", name))) {
  write(file.replace(/\.hbs$/, ""), `templates/${name}/${file}`, await render(`${name}/${file}`, { name }));
}

const kernels: Files = new Map(
  listFiles("kernels").map((path) => [`kernels/${path}`, readFileSync(join("kernels", path), "utf8")]),
);
for (const [entry, text] of assemble(kernels, folder)) write(moduleOf(entry), `${folder}/${entry}`, text);
