// Fails until each entry of the precisions has what cannot be derived from its folder, and says what is missing. The tests
// and the benchmarks find these files by the entry's name.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { apiOf, ENTRIES } from "../codegen/entries.js";
import { ROOT } from "../codegen/paths.js";

const exists = (path: string): boolean => existsSync(join(ROOT, path));
const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

function lacksOf(entry: string): string[] {
  const page = new RegExp(`\\[\`/${entry}\`\\]\\((.+?)\\)`).exec(read("README.md"))?.[1];
  const hasTests = exists(`templates/test/${entry}`) || exists(`templates/test/${entry}.test.ts`);
  const hasApi = read("packages/constraints/src/index.ts").includes(apiOf(entry));
  const files = [`test/ci/engines/cases/${entry}.ts`, `bench/calls/${entry}.ts`];
  return [
    ...(hasApi ? [] : [`its type for generic code, ${apiOf(entry)}, in packages/constraints/src/api`]),
    ...(hasTests ? [] : [`tests in templates/test/${entry}`]),
    ...files.filter((path) => !exists(path)),
    ...(page !== undefined && exists(page) ? [] : [`a page in docs, linked as [\`/${entry}\`] from README.md`]),
  ];
}

for (const entry of ENTRIES.filter((each) => each !== "main")) {
  for (const lack of lacksOf(entry)) {
    console.error(`The entry ./${entry} lacks ${lack}.`);
    process.exitCode = 1;
  }
}
