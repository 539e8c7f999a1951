// The headline rows of the other suites on other engines and through a bundler, so that we do not tune to one compiler.
// A run of all the rows draws docs/performance.svg.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { ROOT } from "../../codegen/paths.js";
import { drawChart, type Ratios } from "../chart.js";
import { note, wanted } from "../harness.js";

const HEADLINES = {
  arithmetic: ["f16 mul", "f32 mul", "f64 mul", "f128 add", "f128 mul", "f128 div", "f256 mul"],
  "math-native": ["f32 exp", "f64 exp", "f64 ln", "f64 sin"],
  "math-wide": ["f128 exp", "f256 exp"],
  programs: ["f16 five-body step", "f32 five-body step", "f64 five-body step", "f128 five-body step"],
};

/** A line that `compare` prints: the name, our time, the peer, its time, and the ratio. */
const ROW = /^(.+?) +[\d.]+ \S?s {2}(.+?) +[\d.]+ \S?s {2}ratio (\S+)/gm;

/** In a bundle, each module still has to find the files beside its source. */
const keepUrls: Plugin = {
  name: "keep-urls",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
      loader: "ts",
    })),
};

async function bundle(suite: string): Promise<string> {
  const outfile = join(ROOT, "node_modules/.cache/bench/bundle.mjs");
  const settings = {
    bundle: true,
    minify: true,
    format: "esm",
    external: ["node:*", "@binade/oracle"] as string[],
  } as const;
  await build({ entryPoints: [suite], outfile, plugins: [keepUrls], ...settings });
  return outfile;
}

const TSX = ["--import", "tsx"];
const installed = (name: string): string => join(ROOT, "test/ci/runtimes/node_modules/.bin", name);

const RUNTIMES = [
  { name: `Node ${parseInt(process.versions.node)}`, program: process.execPath, flags: TSX },
  { name: "esbuild bundle", program: process.execPath, flags: TSX, prepare: bundle },
  { name: "Node 24", program: installed("node"), flags: TSX },
  { name: "Bun", program: installed("bun"), flags: [] },
];

const present = RUNTIMES.filter(({ name, program }) => {
  if (!existsSync(program)) note(name, 'skipped: it needs "npm ci --prefix test/ci/runtimes"');
  return existsSync(program);
});
const names = present.map(({ name }) => name);
note("", `${"".padEnd(22)} ${names.map((name) => name.padEnd(15)).join(" ")}`);

const all: Ratios = new Map();
for (const [suite, headlines] of Object.entries(HEADLINES)) {
  const rows = headlines.filter(wanted);
  if (rows.length === 0) continue;
  const source = join(ROOT, "bench/suites", `${suite}.ts`);
  for (const { name, program, flags, prepare } of present) {
    const args = [...flags, (await prepare?.(source)) ?? source, `^(${rows.join("|")})$`];
    for (const [, row, peer, ratio] of execFileSync(program, args, { encoding: "utf8" }).matchAll(ROW)) {
      const label = `${row}, beside ${peer}`;
      all.set(label, (all.get(label) ?? new Map<string, number>()).set(name, Number(ratio)));
    }
  }
}

for (const [label, ratios] of all) {
  note(label.padEnd(59), names.map((name) => String(ratios.get(name) ?? "").padEnd(15)).join(" "));
}
if (!process.argv[2] && present.length === RUNTIMES.length)
  writeFileSync(join(ROOT, "docs/performance.svg"), drawChart(all, names));
