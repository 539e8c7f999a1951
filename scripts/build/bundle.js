// Joins the modules of lib/ into a few files, since an engine spends longer on finding a module than on reading it.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { rolldown } from "rolldown";
import { literals } from "./literals.js";
import { oneErrorClass } from "./one-error-class.js";
import { plainDeclarations } from "./plain-declarations.js";
import { pureTopLevel } from "./pure-top-level.js";

/** A private package of internal/ is a dev dependency, and so is bundled in. */
const isIn = (dependencies) => (id) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

/** Takes the dependencies from their lib/, module by module. */
const withDependencies = {
  name: "with-dependencies",
  async resolveId(id, importer) {
    if (!id.startsWith("@binade/")) return null;
    const resolved = await this.resolve(id, importer);
    return { ...resolved, id: resolved.id.replace(/(.*[\\/])dist(?=[\\/])/, "$1lib") };
  },
};

/** Warnings are errors, but for one that comes whenever the machine is busy. */
const STRICT = {
  checks: { bundlerTimings: false },
  onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
};

/** What every build does to a module. Node runs the standalone one, so a step that is for speed belongs here. */
const COMMON_PLUGINS = [plainDeclarations, literals];

async function bundle(entries, { external, plugins, core }, outputs) {
  const isOfCore = (id) => core.some((module) => id === resolve(`lib/${module}.js`));
  const build = await rolldown({
    input: Object.fromEntries(entries.map((entry) => [entry, `lib/${entry}.js`])),
    external,
    plugins: [...COMMON_PLUGINS, ...plugins],
    platform: "neutral",
    ...STRICT,
  });
  for (const { extension, ...output } of outputs) {
    await build.write({
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      // All that the main entry needs is one file, which the other entries import too.
      codeSplitting: { groups: [{ name: "core", test: isOfCore }] },
      minifyInternalExports: false,
      comments: { annotation: true, jsdoc: false, legal: false },
      // With its names, and a comment that gives the module of each part, a bundle needs no source map.
      minify: false,
      ...output,
    });
  }
  await build.close();
}

/** For bundlers, and as CommonJS. Each of `entries`, such as "strict/index", goes from lib/ to that path in dist/. */
export function bundleWithImports(entries, dependencies) {
  return bundle(entries, { external: isIn(dependencies), plugins: [pureTopLevel], core: ["index"] }, [
    { dir: "dist", format: "esm", extension: "js" },
    { dir: "dist", format: "cjs", extension: "cjs", esModule: true },
  ]);
}

/** For Node and for pages with no bundler: the same in dist/standalone/, with no other package to find and load. */
export function bundleStandalone(entries) {
  // The little that ./strict shares with ./array would take longer to load as a file than it adds to the core.
  const core = ["index", "strict/membership"];
  return bundle(entries, { plugins: [withDependencies, oneErrorClass], core }, [
    // An engine decodes and scans ASCII faster.
    { dir: "dist/standalone", format: "esm", extension: "js", charset: "ascii" },
  ]);
}

/** Nothing asks for these by address. In one file they load sooner, and V8 takes each other's names for constants. */
const INNER_MODULE = /^trace[\\/](runtime|instrument)[\\/]/;

/** For a command, which names some of its modules by their paths: each stays a file, beside those of private packages. */
export async function bundleCommand(dependencies) {
  const modules = readdirSync("lib", { recursive: true }).filter(
    (path) => path.endsWith(".js") && !INNER_MODULE.test(path),
  );
  const build = await rolldown({
    input: Object.fromEntries(modules.map((path) => [path.slice(0, -".js".length), `lib/${path}`])),
    external: isIn(dependencies),
    platform: "node",
    ...STRICT,
  });
  await build.write({ dir: "dist", chunkFileNames: "bundled/[name].js", minifyInternalExports: false, minify: false });
  await build.close();
}
