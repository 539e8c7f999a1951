// Usage: tsx scripts/check-changesets.ts [REF]. Fails if published code has changed since REF, or else since the last
// release, and no changeset announces it. Changesets cannot tell by itself: git does not hold the generated sources.
import { execFileSync } from "node:child_process";
import getReleasePlan from "@changesets/get-release-plan";
import { FORMATS } from "../codegen/formats.js";
import { ROOT } from "../codegen/paths.js";
import { PACKAGES } from "./packages.js";

const PRECISIONS = FORMATS.map(({ name }) => name);

const sourcesIn = (folder: string): string[] => [`${folder}/src`, `${folder}/kernels`];
const bundledInto = (name: string): string[] =>
  PACKAGES.filter((each) => each.name === name).flatMap(({ bundled }) =>
    bundled.flatMap((each) => sourcesIn(`internal/${each}`)),
  );

/** A change in `paths` must be announced for one of `packages`. The precisions are released together. */
const SOURCES = [
  ...PACKAGES.filter(({ kind }) => kind !== "precision").map(({ name }) => ({
    paths: [...sourcesIn(`packages/${name}`), ...bundledInto(name)],
    packages: [name],
  })),
  { paths: ["templates", "codegen", ":!templates/test", ...bundledInto(PRECISIONS[0])], packages: PRECISIONS },
];

function git(...args: string[]): string[] {
  return execFileSync("git", args, { cwd: ROOT, encoding: "utf8" }).split("\n").filter(Boolean);
}

const ref = process.argv.at(2);
const [base] = ref ? git("merge-base", ref, "HEAD") : git("log", "-1", "--format=%H", "--", "packages/*/CHANGELOG.md");

function changedFiles(paths: string[]): string[] {
  const tracked = base ? git("diff", "--name-only", base, "--", ...paths) : git("ls-files", "--", ...paths);
  return [...tracked, ...git("ls-files", "--others", "--exclude-standard", "--", ...paths)];
}

const { releases } = await getReleasePlan(ROOT, ref);

for (const { paths, packages } of SOURCES) {
  const changed = changedFiles(paths);
  const names = packages.map((name) => `@binade/${name}`);
  const planned = releases.filter(({ name, type }) => names.includes(name) && type !== "none");

  // A package that is released only because its dependency is would have nothing about the change in its changelog.
  const isAnnounced = planned.some(({ changesets }) => changesets.length > 0);
  if (changed.length === 0 || isAnnounced) continue;

  const files = changed.length > 1 ? `${changed[0]} and ${changed.length - 1} more` : changed[0];
  console.error(`${files} changed, but no changeset releases ${names.join(", ")}. Run "npx changeset".`);
  process.exitCode = 1;
}
