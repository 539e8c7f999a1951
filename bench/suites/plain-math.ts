// @binade/math beside the functions of f64 that it is built on, and its longer `hypot` beside the engine's.
import * as math from "@binade/math";
import { compare, loop } from "../harness.js";
import { mathArguments, type MathName } from "../math-arguments.js";
import { operands, PRECISIONS } from "../operands.js";

const { f64 } = PRECISIONS;
const F64_NAMES: Record<string, string> = { log: "ln", log1p: "ln1p" };

for (const [name, ours] of Object.entries(math).filter(([name]) => name in Math)) {
  const peerName = (F64_NAMES[name] ?? name) as MathName;
  const [a, b] = mathArguments(f64, peerName, "usual");
  const call = b === undefined ? "run(a[i])" : "run(a[i], b[i])";
  compare({
    name: `math ${name}`,
    ours: loop(call, { run: ours, a, b }),
    peerName: `f64 ${peerName}`,
    peer: loop(call, { run: f64[peerName], a, b }),
    atMost: 1.1,
  });
}

for (const names of [
  ["a", "b", "c"],
  ["a", "b", "c", "d"],
]) {
  const sides = Object.fromEntries(names.map((name) => [name, operands(f64, `side ${name}`, 0.1, 10)]));
  const call = `run(${names.map((name) => `${name}[i]`).join(", ")})`;
  compare({
    name: `math hypot of ${names.length}`,
    ours: loop(call, { run: math.hypot, ...sides }),
    peerName: "Math.hypot",
    peer: loop(call, { run: Math.hypot, ...sides }),
  });
}
