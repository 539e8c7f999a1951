// How a package's entries are found by Node, bundlers, Jest and each way in which TypeScript resolves a module.
import { join } from "node:path";
import { listFiles, ROOT } from "./paths.js";

/** By the subpath of each entry, its built files without their extension: `{ "./strict": "dist/strict/index" }`. */
export type Entries = Record<string, string>;

/** The entries of a precision, by their folders in templates/src: `main`, and each folder there that has an index.ts. */
export const ENTRIES: readonly string[] = [
  "main",
  ...listFiles(join(ROOT, "templates/src")).flatMap((path) => /^([\w-]+)\/index\.ts(\.hbs)?$/.exec(path)?.[1] ?? []),
];

/** What follows the package's name in an import of an entry: "" or "/strict". */
export const subpathOf = (entry: string): string => (entry === "main" ? "" : `/${entry}`);

/** The type of an entry for generic code, which `@binade/constraints` exports. */
export function apiOf(entry: string): string {
  return entry === "main" ? "FloatApi" : `${entry[0].toUpperCase()}${entry.slice(1)}Api`;
}

/** The entries of every precision. */
export function precisionEntries(): Entries {
  return Object.fromEntries(ENTRIES.map(subpathOf).map((subpath) => [`.${subpath}`, `dist${subpath}/index`]));
}

function conditionsOf(files: string): unknown {
  const standalone = `./${files.replace("dist/", "dist/standalone/")}.js`;
  return {
    types: { require: `./${files}.d.cts`, default: `./${files}.d.ts` },
    // Bundlers, Bun and Node can require an ES module, which keeps a program to one copy of each class.
    module: `./${files}.js`,
    bun: `./${files}.js`,
    "module-sync": standalone,
    require: `./${files}.cjs`,
    // Vitest finds files by itself, and must find those that Node does.
    node: standalone,
    default: `./${files}.js`,
  };
}

/** The fields of a manifest that lead to `entries`. Those beside `exports` serve the tools that do not read it. */
export function entryFields(entries: Entries): Record<string, unknown> {
  const list = Object.entries(entries);
  const main = entries["."];
  const declarations = list
    .filter(([subpath]) => subpath !== ".")
    .map(([subpath, files]) => [subpath.slice("./".length), [`${files}.d.cts`]]);

  return {
    ...(main && { main: `./${main}.cjs`, module: `./${main}.js`, types: `./${main}.d.cts` }),
    exports: {
      ...Object.fromEntries(list.map(([subpath, files]) => [subpath, conditionsOf(files)])),
      "./package.json": "./package.json",
    },
    typesVersions: { "*": Object.fromEntries(declarations) },
  };
}
