// Writes what follows from the lists of entries: the fields that lead to them in the manifests of the hand-written
// number packages and of the root, and the files in reexports/. The generator does the same for the precisions.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Entries, entryFields, precisionEntries } from "../codegen/entries.js";
import { FORMATS } from "../codegen/formats.js";
import { ROOT } from "../codegen/paths.js";
import { type Package, PACKAGES, precisionsOf, publicEntries } from "./packages.js";

function updateManifest(folder: string, fields: Record<string, unknown>): void {
  const file = join(ROOT, folder, "package.json");
  const before = readFileSync(file, "utf8");
  const after = `${JSON.stringify({ ...JSON.parse(before), ...fields }, null, 2)}\n`;
  if (after !== before) writeFileSync(file, after);
}

/** The entry "./NAME" is src/NAME.ts or src/NAME/index.ts. */
function entriesOf({ name, subpaths }: Package): Entries {
  function filesOf(subpath: string): string {
    const modules = subpath === "." ? ["index"] : [subpath.slice(2), `${subpath.slice(2)}/index`];
    const found = modules.find((module) => existsSync(join(ROOT, "packages", name, "src", `${module}.ts`)));
    if (found === undefined) throw new Error(`packages/${name} exports "${subpath}", but has no src/${modules[0]}.ts`);
    return `dist/${found}`;
  }
  return Object.fromEntries(subpaths.map((subpath) => [subpath, filesOf(subpath)]));
}

/** `exports` may not point into node_modules, where a git install has the libraries that the precisions use. */
function reexport(entry: string): [subpath: string, files: string] {
  const files = `reexports/${entry}`;
  const path = join(ROOT, files);
  mkdirSync(dirname(path), { recursive: true });
  for (const extension of ["js", "d.ts", "d.cts"]) {
    writeFileSync(`${path}.${extension}`, `export * from "@binade/${entry}";\n`);
  }
  writeFileSync(`${path}.cjs`, `module.exports = require("@binade/${entry}");\n`);
  return [`./${entry}`, files];
}

/** A library that needs a precision is not bundled, which would bring that one twice. See copy-for-git-install.ts. */
function copiedEntries(library: Package): [subpath: string, files: string][] {
  const entries = entriesOf(library);
  return publicEntries(library).map((entry) => [
    `./${entry}`,
    `reexports/${library.name}/${entries[entry.replace(library.name, ".")]}`,
  ]);
}

const libraries = PACKAGES.filter(({ kind }) => kind === "library");
for (const library of libraries) updateManifest(`packages/${library.name}`, entryFields(entriesOf(library)));

// TypeScript takes the first of two patterns that fit, so the bare "./*" comes last.
const inEachPrecision = Object.entries(precisionEntries())
  .map(([subpath, files]) => [subpath.replace(".", "./*"), `packages/*/${files}`])
  .reverse();
const copied = libraries.filter((library) => precisionsOf(library).length > 0);
const shared = libraries.filter((library) => !copied.includes(library));
const ofLibraries = [...shared.flatMap(publicEntries).map(reexport), ...copied.flatMap(copiedEntries)];
const bundled = shared.map(({ name }) => `@binade/${name}`);

updateManifest(".", {
  ...entryFields(Object.fromEntries([...ofLibraries, ...inEachPrecision])),
  files: ["reexports", `packages/{${FORMATS.map(({ name }) => name).join(",")}}/{dist,src}/**`],
  dependencies: Object.fromEntries(bundled.map((name) => [name, "*"])),
  bundleDependencies: bundled,
});
