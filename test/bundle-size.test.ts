// What an import costs a web page: esbuild, minified, gzipped.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { decode } from "@jridgewell/sourcemap-codec";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { ENTRIES, subpathOf } from "../codegen/entries.js";
import { FORMATS } from "../codegen/formats.js";
import { listFiles } from "../codegen/paths.js";
import { NUMBER_PACKAGES } from "../scripts/packages.js";

const bundles = new Map<string, ReturnType<typeof bundleWith>>();

/** Several tests look at the same bundle. */
function bundle(contents: string) {
  if (!bundles.has(contents)) bundles.set(contents, bundleWith(contents, {}));
  return bundles.get(contents)!;
}

async function bundleWith(contents: string, options: object) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const settings = { bundle: true, minify: true, format: "esm", sourcemap: "external", outdir: "." } as const;
  const { outputFiles } = await build({ stdin, ...settings, write: false, ...options });
  const [map, code] = outputFiles.map(({ text }) => text);
  return { code, sources: sourcesOf(JSON.parse(map)) };
}

/** For each line of a published file, the module that it came from, as the comment above it says. */
function modulesOfLines(text: string) {
  let module = "";
  return text.split("\n").map((line) => (module = /^\/\/ (\S+\.js)$/.exec(line)?.[1] ?? module));
}

/** The modules from which some code of a bundle comes. */
function sourcesOf({ sourcesContent, mappings }) {
  const modules = sourcesContent.map(modulesOfLines);
  const segments = decode(mappings).flat();
  return [...new Set(segments.map(([, index, line]) => modules[index][line]))];
}

const load = (entry: string) => createRequire(import.meta.url)(`@binade/${entry}`);
const importing = (names: string, entry: string) => bundle(`export { ${names} } from "@binade/${entry}";`);

/** The computed data in a bundle: numbers of many digits, and kernels in base 64. */
async function dataOf(names: string, entry: string) {
  const { code } = await importing(names, entry);
  const found = (pattern: RegExp) => [...new Set(code.match(pattern))];
  return { numbers: found(/[\d.]{14,}/g), kernels: found(/AGFzbQ[\w+/]+/g) };
}

test.each([
  ["add, mul, fromNumber", "f32", 400],
  ["Positive, add", "f32/strict", 6000],
  ["add, mul, div, from, toString", "f128", 12_000],
  ["sin, cos", "math", 10_500],
  ["decode, float8_e4m3fn", "minifloat", 1500],
])("{ %s } from %s takes at most %i bytes", async (names, entry, limit) => {
  const { code } = await importing(names, entry);
  expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
});

test("a minified bundle keeps math/install, and the names of the functions", async () => {
  const { code } = await bundleWith(`import "@binade/math/install";`, { format: "iife" });
  expect(runInNewContext(`${code}; [Math.log.name, /native code/.test(Math.log), Math.log(1)].join()`)).toBe(
    "log,false,0",
  );
});

test.each(NUMBER_PACKAGES)("a bundler can drop all of $name but its declared side effects", async ({ name }) => {
  const folder = resolve("packages", name, "dist");
  const effects = JSON.parse(readFileSync(join(folder, "../package.json"), "utf8")).sideEffects || [];
  const isForBundlers = (path: string) => path.endsWith(".js") && !path.startsWith("standalone/");
  const files = listFiles(folder).filter((path) => isForBundlers(path) && !effects.includes(`./dist/${path}`));
  // Named as a program's own files, they are not dropped whole.
  const keepFiles = {
    name: "keep-files",
    setup: (build) => build.onResolve({ filter: /^\// }, ({ path }) => ({ path, sideEffects: true })),
  };
  const imports = files.map((path) => `import ${JSON.stringify(join(folder, path))};`);
  expect((await bundleWith(imports.join(""), { plugins: [keepFiles] })).code).toBe("");
});

describe.each(FORMATS.map(({ name }) => name))("%s", (name) => {
  const entries = ENTRIES.filter((entry) => "add" in load(name + subpathOf(entry))).map(
    (entry) => name + subpathOf(entry),
  );

  test.each(entries)("add from %s bundles no math", async (entry) => {
    // Directed arithmetic shares these two small modules with the math.
    const isMath = (file: string) => /\/(math\/(?!by-exact|narrow\/steps)|wasm\/(math-|array-math))/.test(file);
    expect((await importing("exp", name)).sources.some(isMath)).toBe(true);
    const names = entry.endsWith("/complex") ? "add, mul" : "add";
    expect((await importing(names, entry)).sources.filter(isMath)).toEqual([]);
  });

  test.each(ENTRIES.filter((entry) => entry !== "main"))(
    "the whole main entry bundles nothing of ./%s",
    async (entry) => {
      const isOfEntry = (file: string) => file.startsWith(`lib/${entry}/`);
      expect((await bundle(`export * from "@binade/${name}/${entry}";`)).sources.some(isOfEntry)).toBe(true);
      expect((await bundle(`export * from "@binade/${name}";`)).sources.filter(isOfEntry)).toEqual([]);
    },
  );

  test.each([
    ["exp", "sin"],
    ["ln", "atan"],
    ["erf", "tan"],
    ["gamma", "asin"],
  ])("%s and %s bundle none of each other's tables", async (...functions) => {
    const [base, first, second] = await Promise.all(["add", ...functions].map((each) => dataOf(each, name)));
    const shared = (kind: "numbers" | "kernels") =>
      first[kind].filter((item) => second[kind].includes(item) && !base[kind].includes(item));

    for (const { numbers, kernels } of [first, second]) expect(numbers.length + kernels.length).toBeGreaterThan(0);
    expect(shared("kernels")).toHaveLength(0);
    // Both may use a few constants, such as π and the limits of a double. A table has 32 entries or more.
    expect(shared("numbers").length, shared("numbers").join(" ")).toBeLessThan(16);
  });
});
