// Joins the modules of lib/ into a few files, since an engine spends longer on finding a module than on reading it.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { rolldown } from "rolldown";
import { pureTopLevel } from "./pure-top-level.js";

const isDependency = (id) => id.startsWith("@binade/");

/** Reads each module with its source map, so that the bundle's map leads to the TypeScript. */
const withSourceMaps = {
  name: "with-source-maps",
  load: (id) => ({ code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }),
};

/** Bundles `entries`, such as "index" and "strict/index", from lib/ to the same paths in dist/, in both formats. */
export async function bundle(entries) {
  const build = await rolldown({
    input: Object.fromEntries(entries.map((entry) => [entry, `lib/${entry}.js`])),
    external: isDependency,
    platform: "neutral",
    plugins: [withSourceMaps, pureTopLevel],
    experimental: { attachDebugInfo: "none" },
    onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
  });
  for (const [format, fileNames] of [
    ["esm", "[name].js"],
    ["cjs", "[name].cjs"],
  ]) {
    await build.write({
      dir: "dist",
      format,
      entryFileNames: fileNames,
      chunkFileNames: fileNames,
      esModule: true,
      // All that the main entry needs is one file, which the other entries import too.
      codeSplitting: { groups: [{ name: "core", test: (id) => id === resolve("lib/index.js") }] },
      minifyInternalExports: false,
      comments: { annotation: true, jsdoc: false, legal: false },
      minify: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
    });
  }
  await build.close();
}
