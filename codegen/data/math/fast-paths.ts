// A fast path is an export with the name of a math function, in its family's folder. Nothing lists them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, ROOT } from "../../paths.js";
import type { Family, Precision } from "../../precision.js";
import functions, { type MathData } from "./functions.js";

/** Where each family keeps its fast paths, and what the names of those files look like. */
const PLACES: Record<Family, [folder: string, file: RegExp]> = {
  narrow: ["src/shared/math/narrow", /^(?!ties|settled)([\w-]+)\.ts$/],
  double: ["src/shared/math/double/balls", /^([\w-]+)\.ts$/],
  wide: ["kernels/wide/math", /^math-(\w+)\.wasm\.ts$/],
};

/** For each name that the matching files of `templates/<folder>` export, what `pattern` captures of its file's name. */
function exportsOf(folder: string, pattern: RegExp): Map<string, string> {
  const homes = new Map<string, string>();
  for (const file of listFiles(join(ROOT, "templates", folder))) {
    const home = pattern.exec(file)?.[1];
    if (home === undefined) continue;
    const source = readFileSync(join(ROOT, "templates", folder, file), "utf8");
    for (const [, name] of source.matchAll(/^export (?:function|const) (\w+)/gm)) homes.set(name, home);
  }
  return homes;
}

/**
 * Every math function, with the `home` of its fast path in this family if it has one, and of what
 * `./rounded` knows of it; and all of those homes.
 */
export default function fastPaths({ family }: Precision): {
  functions: MathData[];
  homes: unknown[];
  knownHomes: unknown[];
} {
  const homes = exportsOf(...PLACES[family]);
  const [narrow] = PLACES.narrow;
  const ties = exportsOf(narrow, /^(ties)\.ts$/);
  const settled = exportsOf(narrow, /^(settled)\.ts$/);

  const known = exportsOf("src/rounded/known", /^(\w+)\.ts$/);
  const all = functions().map((entry) => ({
    ...entry,
    home: homes.get(entry.name) ?? false,
    hasTies: ties.has(entry.name),
    knownHome: known.get(entry.name) ?? false,
    hasOwnTest: settled.has(entry.name),
  }));
  const every = (field: "home" | "knownHome"): unknown[] => [
    ...new Set(all.map((entry) => entry[field]).filter(Boolean)),
  ];
  return { functions: all, homes: every("home"), knownHomes: every("knownHome") };
}
