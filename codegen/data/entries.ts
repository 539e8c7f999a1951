import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ENTRIES, subpathOf } from "../entries.js";
import { listFiles, ROOT } from "../paths.js";

/** The first sentence of the comment that opens the index.ts in `folder`. */
function summaryIn(folder: string): string {
  const [index] = listFiles(join(ROOT, folder)).filter((path) => /^index\.ts(\.hbs)?$/.test(path));
  const comment = /^\/\*\*(.+?\.)\s/s.exec(readFileSync(join(ROOT, folder, index), "utf8"))?.[1];
  if (comment === undefined) throw new Error(`${folder}/${index} must open with a doc comment that says what it holds`);
  return comment.replaceAll(/\s*\n \*\s*/g, " ").trim();
}

/** Each entry of a precision, and what it holds. */
export default function entries(): { subpath: string; summary: string }[] {
  return ENTRIES.map(subpathOf).map((subpath) => ({ subpath, summary: summaryIn(`templates/src${subpath}`) }));
}
