// The API reference, made from the built declarations: what users see is what is documented.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { tsImport } from "tsx/esm/api";
import { Converter, ReflectionKind } from "typedoc";

const { NUMBER_PACKAGES, publicEntries } = await tsImport("./scripts/packages.ts", import.meta.url);
const { resultTypesPage } = await tsImport("./codegen/catalogue/document.ts", import.meta.url);

const RESULT_TYPES = "node_modules/.cache/Result types.md";
mkdirSync("node_modules/.cache", { recursive: true });
writeFileSync(RESULT_TYPES, resultTypesPage());

// The precisions have one API, so f32 stands for all.
const ENTRIES = NUMBER_PACKAGES.filter(({ name, kind }) => kind === "library" || name === "f32").flatMap(publicEntries);

/** Node resolves an entry to its standalone bundle, and the declarations lie beside the other one. */
function declarationsOf(entry) {
  const bundle = fileURLToPath(import.meta.resolve(`@binade/${entry}`));
  return bundle.replace(/standalone[/\\]/, "").replace(/js$/, "d.cts");
}

/** Names each module as it is imported. */
function nameModules(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = `@binade/${module.name.replace("/dist", "")}`;
    }
  });
}

export default {
  name: "binade",
  out: "docs/api",
  readme: "none",
  tsconfig: "tsconfig.typedoc.json",
  entryPoints: ENTRIES.map(declarationsOf),
  projectDocuments: [RESULT_TYPES],
  plugin: [nameModules],
  disableSources: true,
  excludeExternals: true,
  treatWarningsAsErrors: true,
};
