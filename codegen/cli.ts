// Usage: tsx codegen/cli.ts [NAME...]. Generates the named precisions, or all of them, into packages/.
import { join } from "node:path";
import { GeneratorError } from "./error.js";
import { expandTemplates } from "./expand.js";
import { FORMATS } from "./formats.js";
import { type Files, ROOT } from "./paths.js";
import { checkRows, type Precision } from "./precision.js";
import { writeFiles } from "./write.js";

function select(precisions: Precision[], names: string[]): Precision[] {
  const unknown = names.find((name) => !precisions.some((precision) => precision.name === name));
  if (unknown !== undefined) throw new GeneratorError("codegen/formats.ts", `no row is named "${unknown}"`);
  return precisions.filter(({ name }) => names.length === 0 || names.includes(name));
}

try {
  // All are expanded before any is written, so that a fault leaves the packages as they were.
  const packages = new Map<string, Files>();
  for (const precision of select(checkRows(FORMATS), process.argv.slice(2))) {
    packages.set(precision.name, await expandTemplates(precision));
  }
  for (const [name, files] of packages) writeFiles(join(ROOT, "packages", name), files);
} catch (error) {
  if (!(error instanceof GeneratorError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
