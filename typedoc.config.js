// The API reference, made from the built declarations: what users see is what is documented.
import { Converter, ReflectionKind } from "typedoc";

// The precisions have one API, so f32 stands for all.
const ENTRIES = ["f32/dist", "f32/dist/strict", "f32/dist/array", "constraints/dist", "exact/dist"];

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
  entryPoints: ENTRIES.map((folder) => `packages/${folder}/index.d.ts`),
  plugin: [nameModules],
  disableSources: true,
  excludeExternals: true,
  treatWarningsAsErrors: true,
};
