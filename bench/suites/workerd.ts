// A Cloudflare Worker's handler beside Node, on one bundle. A Worker's clock stands still while it computes, so each
// request is timed from outside, and is long enough for its own cost not to count.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { ROOT } from "../../codegen/paths.js";
import { serveWorker } from "../../test/ci/support/workerd.js";
import { compare, note, wanted } from "../harness.js";
import type Rows from "../workerd/rows.js";

const ROUNDS = 6;
const ROUND_MILLISECONDS = 50;

async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function measure(): Promise<void> {
  const folder = join(ROOT, "node_modules/.cache/bench/workerd");
  const outfile = join(folder, "worker.mjs");
  await build({ entryPoints: [join(ROOT, "bench/workerd/rows.ts")], outfile, bundle: true, format: "esm" });
  const { names, run, size }: typeof Rows = (await import(pathToFileURL(outfile).href)).default;
  const { url, stop } = await serveWorker(folder);

  try {
    for (const name of names.filter(wanted)) {
      let count = 1;
      while ((await millisecondsOf(() => run(name, count))) < ROUND_MILLISECONDS) count *= 2;
      const request = async (): Promise<void> => {
        const { ok } = await fetch(`${url}?${new URLSearchParams({ row: name, count: String(count) })}`);
        if (!ok) throw new Error(`The Worker failed on ${name}`);
      };
      let [inWorker, inNode] = [Infinity, Infinity];
      for (let round = 0; round < ROUNDS; round++) {
        inWorker = Math.min(inWorker, await millisecondsOf(request));
        inNode = Math.min(inNode, await millisecondsOf(() => run(name, count)));
      }
      const timer = (milliseconds: number) => () => (1e6 * milliseconds) / (count * size);
      compare({ name, ours: timer(inWorker), peerName: "Node", peer: timer(inNode), atMost: 2, rounds: 1 });
    }
  } finally {
    await stop();
  }
}

if (existsSync(join(ROOT, "test/ci/runtimes/node_modules/workerd"))) await measure();
else note("workerd", 'skipped: it needs "npm ci --prefix test/ci/runtimes"');
