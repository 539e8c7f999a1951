import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entryFields, precisionEntries } from "../entries.js";
import { FORMATS } from "../formats.js";
import { ROOT } from "../paths.js";
import type { Precision } from "../precision.js";
import { versionFor } from "../version.js";

function versionOf(name: string): string | undefined {
  const file = join(ROOT, "packages", name, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).version : undefined;
}

/** Versions belong to changesets, so they are read back. A new precision starts where the others are. */
export default function manifest(precision: Precision): Record<string, unknown> {
  return {
    version: versionFor(precision, versionOf(precision.name) ?? versionOf(FORMATS[0].name) ?? "0.0.0"),
    constraintsVersion: versionOf("constraints"),
    exactVersion: versionOf("exact"),
    entryFields: entryFields(precisionEntries()),
  };
}
