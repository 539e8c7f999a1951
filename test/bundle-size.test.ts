// What an import costs a web page: esbuild, minified, gzipped.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../codegen/formats.js";

async function bundle(contents: string) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const result = await build({ stdin, bundle: true, minify: true, format: "esm", metafile: true, write: false });
  const [{ inputs }] = Object.values(result.metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { code: result.outputFiles[0].text, files };
}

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
])("{ %s } from %s takes at most %i bytes", async (names, entry, limit) => {
  const { code } = await importing(names, entry);
  expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
});

describe.each(FORMATS.map(({ name }) => name))("%s", (name) => {
  const entries = [name, `${name}/strict`, `${name}/array`];

  test.each(entries)("add from %s bundles no math", async (entry) => {
    const isMath = (file: string) => /\/(math\/|wasm\/math-)/.test(file);
    expect((await importing("exp", name)).files.some(isMath)).toBe(true);
    expect((await importing("add", entry)).files.filter(isMath)).toEqual([]);
  });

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
    expect(shared("numbers").length, shared("numbers").join(" ")).toBeLessThan(8);
  });
});
