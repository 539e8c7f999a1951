// Usage: tsx codegen/shared-package.ts NAME. Expands templates/NAME into src/generated of a hand-written package. Every
// other package needs those first, so this imports no built package.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, ROOT } from "./paths.js";
import { render } from "./render.js";

const name = process.argv[2];
const folder = join(ROOT, "packages", name, "src/generated");

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const file of listFiles(join(ROOT, "templates", name))) {
  const template = `${name}/${file}`;
  const notice = `// Generated from templates/${template}. Edit that file, not this one.`;
  writeFileSync(join(folder, file.replace(/\.hbs$/, "")), `${notice}\n\n${await render(template, { name })}`);
}
