import { readFileSync } from "node:fs";
import { join } from "node:path";
import { indices, limbHelpers } from "./limb-helpers.js";
import { ROOT } from "./paths.js";

/** The helpers that templates may call, beside Handlebars' own and `data`. */
export const helpers = {
  ...limbHelpers,

  range: indices,
  plus: (a: number, b: number): number => a + b,
  minus: (a: number, b: number): number => a - b,
  times: (a: number, b: number): number => a * b,
  max: (a: number, b: number): number => Math.max(a, b),
  concat: (a: string, b: string): string => a + b,
  words: (text: string): string[] => text.split(" "),
  json: (value: unknown): string => JSON.stringify(value),

  /** The array literal in the source text of a typed array. */
  listIn: (source: string): string => source.slice(source.indexOf("["), source.lastIndexOf("]") + 1),

  /** The names of the methods that the interface in `templates/<path>` declares. */
  methodsOf(path: string): string[] {
    const source = readFileSync(join(ROOT, "templates", path), "utf8");
    return Array.from(source.matchAll(/^ {2}(\w+)\(/gm), ([, name]) => name);
  },
};
