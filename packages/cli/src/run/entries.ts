// The files that stand for our packages' entries in a run.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Precision } from "../precisions.js";
import { addressOf } from "./address.js";

const require = createRequire(import.meta.url);

/** The functions of each entry that turn a Float into text, or into a `number` that may be printed. */
const PRINTERS = {
  "": "toString, toHex, toFixed, toExponential, toPrecision, toRoundedString, toNiceString, toNumber",
  "/rounded": "toFixed, toExponential, toPrecision",
  "/array": "FloatArray",
};

/** The file of each entry of one of our packages, by its specifier under the name `alias`. */
function entryFiles(name: string, alias = name): Record<string, string> {
  const subpaths = Object.keys(require(`${name}/package.json`).exports).map((key) => key.slice(".".length));
  const publicSubpaths = subpaths.filter((subpath) => !subpath.startsWith("/internal"));
  return Object.fromEntries(publicSubpaths.map((subpath) => [alias + subpath, require.resolve(name + subpath)]));
}

/** The file for each specifier. It writes into `folder` the entries whose printers leave notes in the file `notes`. */
export function filesFor(precision: Precision, alias: string, folder: string, notes: string): Record<string, string> {
  const own = entryFiles(`@binade/${precision}`, alias);
  const quoted = (subpath: string): string => JSON.stringify(pathToFileURL(own[alias + subpath]));

  const watched = Object.entries(PRINTERS).map(([subpath, names]) => {
    const file = join(folder, `${precision}${subpath.replace("/", "-")}.mjs`);
    const lines = [
      `import * as main from ${quoted("")};`,
      `import * as entry from ${quoted(subpath)};`,
      `import { watch } from ${JSON.stringify(addressOf("run/watch.js"))};`,
      `export * from ${quoted(subpath)};`,
      `export const { ${names} } = watch(entry, main, ${JSON.stringify(notes)});`,
    ];
    writeFileSync(file, lines.join("\n"));
    return [alias + subpath, file];
  });
  return {
    ...entryFiles("@binade/constraints"),
    ...entryFiles("@binade/exact"),
    ...own,
    ...Object.fromEntries(watched),
  };
}
