// Joins the modules of lib/ into a few files, since an engine spends longer on finding a module than on reading it.
import { readFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { rolldown } from "rolldown";
import { flatten } from "./flatten.js";
import { literals } from "./literals.js";
import { oneErrorClass } from "./one-error-class.js";
import { plainDeclarations } from "./plain-declarations.js";
import { pureTopLevel } from "./pure-top-level.js";

const isDependency = (id) => id.startsWith("@binade/");

/** Reads each module with its source map, so that the bundle's map leads to the TypeScript. */
const withSourceMaps = {
  name: "with-source-maps",
  load: (id) => ({ code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }),

  /** The package holds its own sources, and the map holds those of its dependencies. */
  generateBundle({ dir }, files) {
    for (const file of Object.values(files).filter(({ fileName }) => fileName.endsWith(".map"))) {
      const map = JSON.parse(file.source);
      const paths = map.sources.map((source) => resolve(dir, dirname(file.fileName), source));
      const sourcesContent = paths.map((path) =>
        path.startsWith(resolve() + sep) ? null : readFileSync(path, "utf8"),
      );
      if (sourcesContent.some(Boolean)) file.source = JSON.stringify({ ...map, sourcesContent });
    }
  },
};

/** Takes the dependencies from their lib/, module by module. */
const withDependencies = {
  name: "with-dependencies",
  async resolveId(id, importer) {
    if (!isDependency(id)) return null;
    const resolved = await this.resolve(id, importer);
    return { ...resolved, id: resolved.id.replace(/(.*[\\/])dist(?=[\\/])/, "$1lib") };
  },
};

/** What every build does to a module. Node runs the standalone one, so a step that is for speed belongs here. */
const COMMON_PLUGINS = [withSourceMaps, plainDeclarations, flatten, literals];

async function bundle(entries, { external, plugins }, outputs) {
  const build = await rolldown({
    input: Object.fromEntries(entries.map((entry) => [entry, `lib/${entry}.js`])),
    external,
    plugins: [...COMMON_PLUGINS, ...plugins],
    platform: "neutral",
    experimental: { attachDebugInfo: "none" },
    // Warnings are errors, and this one comes whenever the machine is busy.
    checks: { bundlerTimings: false },
    onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
  });
  for (const { extension, ...output } of outputs) {
    await build.write({
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      // All that the main entry needs is one file, which the other entries import too.
      codeSplitting: { groups: [{ name: "core", test: (id) => id === resolve("lib/index.js") }] },
      minifyInternalExports: false,
      comments: { annotation: true, jsdoc: false, legal: false },
      minify: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
      ...output,
    });
  }
  await build.close();
}

/** For bundlers, and as CommonJS. Each of `entries`, such as "strict/index", goes from lib/ to that path in dist/. */
export function bundleWithImports(entries) {
  return bundle(entries, { external: isDependency, plugins: [pureTopLevel] }, [
    { dir: "dist", format: "esm", extension: "js" },
    { dir: "dist", format: "cjs", extension: "cjs", esModule: true },
  ]);
}

/** For Node and for pages with no bundler: the same in dist/standalone/, with no other package to find and load. */
export function bundleStandalone(entries) {
  return bundle(entries, { plugins: [withDependencies, oneErrorClass] }, [
    // An engine decodes and scans ASCII faster.
    { dir: "dist/standalone", format: "esm", extension: "js", charset: "ascii" },
  ]);
}
