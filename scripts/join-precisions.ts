// Makes each changeset that names a precision name them all, so that they are released together and in step. Changesets'
// own `fixed` and `linked` would give them one version, which codegen/version.ts rules out.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import getReleasePlan from "@changesets/get-release-plan";
import { FORMATS } from "../codegen/formats.js";
import { ROOT } from "../codegen/paths.js";

const PRECISIONS = FORMATS.map(({ name }) => `@binade/${name}`);
const GREATEST_FIRST = ["major", "minor", "patch"];

for (const { id, releases, summary } of (await getReleasePlan(ROOT)).changesets) {
  const asked: string[] = releases.filter(({ name }) => PRECISIONS.includes(name)).map(({ type }) => type);
  const type = GREATEST_FIRST.find((each) => asked.includes(each));
  if (type === undefined) continue;

  const others = releases.filter(({ name }) => !PRECISIONS.includes(name));
  const lines = [...PRECISIONS.map((name) => ({ name, type })), ...others].map(
    (each) => `"${each.name}": ${each.type}`,
  );
  writeFileSync(join(ROOT, ".changeset", `${id}.md`), `---\n${lines.join("\n")}\n---\n\n${summary}\n`);
}
