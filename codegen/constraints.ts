// Generates the types of the strict operations into @binade/constraints, which every other package needs first. So this
// imports no built package.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, ROOT } from "./paths.js";
import { render } from "./render.js";

const folder = join(ROOT, "packages/constraints/src/generated");

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const file of listFiles(join(ROOT, "templates/constraints"))) {
  const template = `constraints/${file}`;
  const notice = `// Generated from templates/${template}. Edit that file, not this one.`;
  writeFileSync(
    join(folder, file.replace(/\.hbs$/, "")),
    `${notice}\n\n${await render(template, { name: "constraints" })}`,
  );
}
