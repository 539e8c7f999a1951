// A physics engine that we have not edited ends in the same state everywhere, once @binade/math is installed.
import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../codegen/paths.js";
import { type Visit, visitInChromium, visitInFirefox } from "./support/browsers.js";
import { postedByPage, posting, runtime } from "./support/engines.js";
import { scratchFolder, shell } from "./support/shell.js";

const scratch = scratchFolder();
let expected;

function bundle(code: string, options) {
  const stdin = {
    contents: `import { finalStates } from "./programs/scene.js"; ${code}`,
    resolveDir: import.meta.dirname,
  };
  return build({ stdin, bundle: true, format: "esm", target: "es2022", ...options });
}

async function inRuntime(...command: [string, ...string[]]) {
  return JSON.parse(await shell(scratch, { DO_NOT_TRACK: "1" })(...command, "scene.mjs"));
}

async function inBrowser(visit: Visit) {
  const { outputFiles } = await bundle(posting("finalStates()"), { minify: true, write: false });
  return postedByPage(visit, outputFiles[0].text, scratch);
}

const hash = (state: number[]) => createHash("sha256").update(Float64Array.from(state)).digest("hex").slice(0, 12);

/** Whether engines agree by themselves changes with their releases, so that is shown and not asserted. */
function show(engine: string, { own, installed }) {
  console.log(`${engine}: ${hash(own)} with its own Math, ${hash(installed)} after install()`);
}

beforeAll(async () => {
  // Node and Bun load the package themselves, as they do for users.
  symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  const options = { external: ["@binade/math"], outfile: join(scratch, "scene.mjs") };
  await bundle("console.log(JSON.stringify(finalStates()));", options);
  expected = await inRuntime(process.execPath);
});

test(`on Node ${process.versions.node} the scene stays in its box, and depends on the last bits of Math`, () => {
  show(`Node ${process.versions.node}`, expected);
  expect(expected.installed).toHaveLength(200);
  expect(expected.installed.filter((x) => x === null || Math.abs(x) > 800)).toEqual([]);
  expect(hash(expected.installed)).not.toBe(hash(expected.own));
});

test.each([
  ["Node 24", () => inRuntime(runtime("node", "node/bin"))],
  ["Bun", () => inRuntime(runtime("bun"), "--no-install")],
  ["Chromium", () => inBrowser(visitInChromium)],
  ["Firefox", () => inBrowser(visitInFirefox)],
])("%s ends in the same state", async (engine, run) => {
  const states = await run();
  show(engine, states);
  expect(hash(states.installed)).toBe(hash(expected.installed));
});
