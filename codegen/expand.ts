import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assemble, moduleOf } from "./assemble.js";
import { type Files, listFiles, ROOT } from "./paths.js";
import type { Precision } from "./precision.js";
import { render } from "./render.js";

/** The folders of a package that hold nothing but generated files. */
export const GENERATED_FOLDERS = ["src", "kernels", "test"];

/** A folder with one of these names goes only to the precisions for which that flag is set. */
const TRAITS = ["narrow", "double", "native", "wide"] as const;

function belongsTo(precision: Precision, path: string): boolean {
  const folders = path.split("/").slice(0, -1);
  if (folders.length === 0) return path.endsWith(".hbs");
  return (
    GENERATED_FOLDERS.includes(folders[0]) && TRAITS.every((trait) => precision[trait] || !folders.includes(trait))
  );
}

function withHeader(target: string, template: string, text: string): string {
  const notice = `Generated from templates/${template}. Edit that file, not this one.`;
  if (target.endsWith(".md")) return `<!-- ${notice} -->\n\n${text}`;
  return target === "package.json" ? text : `// ${notice}\n\n${text}`;
}

/** Every file of one precision's package. Nothing is written. */
export async function expandTemplates(precision: Precision): Promise<Files> {
  const files: Files = new Map([["LICENSE", readFileSync(join(ROOT, "LICENSE"), "utf8")]]);
  const templateOf = new Map<string, string>();

  for (const template of listFiles(join(ROOT, "templates")).filter((path) => belongsTo(precision, path))) {
    const target = template.replace(/\.hbs$/, "");
    const text =
      target === template ? readFileSync(join(ROOT, "templates", template), "utf8") : await render(template, precision);
    files.set(target, withHeader(target, template, text));
    templateOf.set(target, template);
  }

  for (const [entry, text] of assemble(files, "templates")) {
    const target = `src/shared/wasm/${moduleOf(entry)}`;
    files.set(target, withHeader(target, templateOf.get(entry) ?? entry, text));
  }
  return files;
}
