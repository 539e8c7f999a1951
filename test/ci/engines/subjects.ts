// Some engines cannot import by a name that is computed, so the imports of every entry are written out.
import { ENTRIES, subpathOf } from "../../../codegen/entries.js";
import { NUMBER_PACKAGES, publicEntries } from "../../../scripts/packages.js";

const variable = (name: string) => name.replaceAll(/\W/g, "_");

function subjectsOf(subject) {
  const { name, kind } = subject;
  if (kind === "precision")
    return ENTRIES.map((folder) => ({ entry: name + subpathOf(folder), folder, precision: name }));
  // That one exports nothing, and would change the engine's `Math`.
  const entries = publicEntries(subject).filter((entry) => entry !== "math/install");
  return entries.map((entry) => ({ entry, folder: entry.replaceAll("/", "-"), precision: "f64" }));
}

const subjects = NUMBER_PACKAGES.flatMap(subjectsOf);

const imports = subjects.map(
  ({ entry, folder }) => `
    import * as ${variable(entry)} from "@binade/${entry}";
    import * as ${variable(entry)}_cases from "./engines/cases/${folder}.js";`,
);

const rows = subjects.map(({ entry, precision }) => {
  const entries = ENTRIES.map((folder) => `"${folder}": ${variable(precision + subpathOf(folder))}`);
  return `{ entry: "${entry}", exports: ${variable(entry)}, cases: ${variable(entry)}_cases, precision: { ${entries} } }`;
});

/** The start of a module in test/ci/. It defines `report(most)`, over every entry of every number package. */
export const REPORTING = `
  import { report as reportOn } from "./engines/report.js";
  ${imports.join("")}
  const report = (most) => reportOn([${rows}], most);`;
