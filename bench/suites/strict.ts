import * as f128 from "@binade/f128/strict";
import * as f32 from "@binade/f32/strict";
import * as f64 from "@binade/f64/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { compare, loop, note, showTime, wanted } from "../harness.js";
import { operands, PRECISIONS } from "../operands.js";

const [a, b] = ["a", "b"].map((seed) => operands(PRECISIONS.f64, seed));
const negatives = operands(PRECISIONS.f64, "negatives", -10, -0.1);
const schema = z.number().positive();

compare({
  name: "f64 strict mul",
  ours: loop("mul(a[i], b[i])", { mul: f64.mul, a, b }),
  peerName: "a * b",
  peer: loop("a[i] * b[i]", { a, b }),
  atMost: 1.5,
});

compare({
  name: "f64 Positive.from",
  ours: loop("Positive.from(a[i])", { Positive: f64.Positive, a }),
  peerName: "zod parse",
  peer: loop("schema.parse(a[i])", { schema, a }),
  atMost: 0.25,
});

compare({
  name: "f64 Positive.tryFrom, failing",
  ours: loop("Positive.tryFrom(negatives[i])", { Positive: f64.Positive, negatives }),
  peerName: "zod safeParse",
  peer: loop("schema.safeParse(negatives[i])", { schema, negatives }),
});

for (const [name, strict] of Object.entries({ f32, f64, f128 })) {
  const api = PRECISIONS[name];
  const scope = { a: operands(api, "a"), b: operands(api, "b") };
  for (const form of ["div", "checkedDiv", "tryDiv"] as const) {
    compare({
      name: `${name} strict ${form}`,
      ours: loop("div(a[i], b[i])", { div: strict[form], ...scope }),
      peerName: "div of the main entry",
      peer: loop("div(a[i], b[i])", { div: api.div, ...scope }),
    });
  }
}

const STEPS = [
  "add(#, x)",
  "mul(#, p)",
  "abs(#)",
  "sqrt(#)",
  "sub(s.ONE, #)",
  "sin(#)",
  "mulAdd(#, p, p)",
  "max(#, p)",
];

/** The least time that tsc takes over a file of `count` operations, each on the result of the one before. */
function compileTime(count: number): number {
  // Below node_modules, so that the file finds the packages and git does not find the file.
  const folder = fileURLToPath(new URL("../../node_modules/.cache/binade-bench/", import.meta.url));
  const head = [
    'import * as s from "@binade/f32/strict";',
    "declare const x: s.Finite, p: s.Normalized, v0: s.Positive;",
  ];
  const chain = Array.from(
    { length: count },
    (_, i) => `const v${i + 1} = s.${STEPS[i % STEPS.length].replace("#", `v${i}`)};`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "NodeNext",
    lib: ["ES2022"],
    types: [],
    skipLibCheck: true,
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}chain.mts`, [...head, ...chain].join("\n"));
  writeFileSync(`${folder}tsconfig.json`, JSON.stringify({ compilerOptions, files: ["chain.mts"] }));

  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
    if (status !== 0) throw new Error(stdout);
    return (performance.now() - start) * 1e6;
  });
  return Math.min(...times);
}

const COMPILE_ROW = "tsc, 1,000 chained operations";
if (wanted(COMPILE_ROW)) {
  const [empty, full] = [0, 1000].map(compileTime);
  const added = Math.max(full - empty, 1);
  note(COMPILE_ROW, `add ${showTime(added)} to ${showTime(empty)}  at most 1 s${added > 1e9 ? "  MISSED" : ""}`);
}
