// Programs under `binade trace`, beside the same arithmetic as nested f256 calls. Each times itself once it is warm.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, type Timer } from "../harness.js";
import {
  BODIES,
  BODY_STEPS,
  bodiesSource,
  mandelbrotSource,
  type Operation,
  ORBIT_STEPS,
  POINT,
  type Writer,
} from "../programs.js";

const COMMAND = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));
const MILLISECONDS = 700;
const TERMS = 4096;

const SYMBOLS = { add: "+", sub: "-", mul: "*", div: "/" };
const operators: Writer = (operation, a, b) =>
  operation === "sqrt" ? `Math.sqrt(${a})` : `(${a} ${SYMBOLS[operation]} ${b})`;
const calls: Writer = (operation: Operation, ...operands) => `${operation}(${operands})`;

const sumSource = (write: Writer): string => `([sum, step]) => {
  for (let i = 0; i < ${TERMS}; i++) sum = ${write("add", "sum", write("mul", "step", "step"))};
  return sum;
}`;

const HASH = `() => {
  let hash = 0;
  for (let i = 0; i < ${TERMS}; i++) hash = (hash * 31 + i) % 1000003;
  return hash;
}`;

const folder = mkdtempSync(join(tmpdir(), "binade-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** The best time for a step of the function in `source`, in a process of its own. */
function timed(command: string[], head: string, source: string, start: string[], steps: number): Timer {
  const program = `${head}
    const run = ${source}, start = [${start}];
    let best = Infinity;
    for (const end = performance.now() + ${MILLISECONDS}; performance.now() < end; ) {
      const before = performance.now();
      run(start);
      best = Math.min(best, performance.now() - before);
    }
    console.log(best * 1e6 / ${steps});`;
  return () => {
    const file = join(folder, "program.mjs");
    writeFileSync(file, program);
    return Number(execFileSync(process.execPath, [...command, file], { stdio: ["ignore", "pipe", "ignore"] }));
  };
}

const F256 = `import { add, sub, mul, div, sqrt, parse, TWO as two } from ${JSON.stringify(import.meta.resolve("@binade/f256"))};`;

const PROGRAMS = [
  { name: "five-body step", source: bodiesSource, start: [...BODIES, "0.01"], steps: BODY_STEPS },
  { name: "Mandelbrot step", source: mandelbrotSource, start: POINT, steps: ORBIT_STEPS },
  { name: "term of a sum", source: sumSource, start: ["0.3", "0.1"], steps: TERMS },
];

for (const { name, source, start, steps } of PROGRAMS) {
  const ours = timed([COMMAND, "trace"], "const two = 2;", source(operators), start, steps);
  const peer = timed(
    [],
    F256,
    source(calls),
    start.map((text) => `parse("${text}")`),
    steps,
  );
  compare({ name: `traced ${name}`, ours, peerName: "nested f256 calls", peer, atMost: 4, rounds: 2 });
}

const [ours, peer] = [[COMMAND, "trace"], []].map((command) => timed(command, "", HASH, [], TERMS));
compare({ name: "traced step of an integer hash", ours, peerName: "plain Node", peer, rounds: 2 });
