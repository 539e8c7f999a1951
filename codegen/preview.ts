// Fills templates/.preview with one expansion of each source file that templates/src has only as Handlebars or as a
// kernel. templates/tsconfig.json lays the two folders over each other, so editors and tsc can check the plain files.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expandTemplates } from "./expand.js";
import { FORMATS } from "./formats.js";
import { type Files, ROOT } from "./paths.js";
import { checkRows } from "./precision.js";
import { writeFiles } from "./write.js";

const templates = join(ROOT, "templates");
const oneOfEachFamily = new Map(checkRows(FORMATS).map((precision) => [precision.family, precision]));
const preview: Files = new Map();

for (const precision of oneOfEachFamily.values()) {
  for (const [path, text] of await expandTemplates(precision)) {
    if (path.startsWith("src/") && !preview.has(path) && !existsSync(join(templates, path))) preview.set(path, text);
  }
}
writeFiles(join(templates, ".preview"), preview);
