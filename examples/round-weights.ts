// Rounds model weights to f16 and to bf16, and reports what that costs.
// Usage: npx tsx examples/round-weights.ts [COUNT]
import * as bf16 from "@binade/bf16/array";
import * as f16 from "@binade/f16/array";
import * as f64 from "@binade/f64";
import { dot, FloatArray, max } from "@binade/f64/array";
import { apply, calc, formula } from "@binade/f64/formula";
import { makeWeights } from "./weights.js";

const weights = makeWeights();
const original = FloatArray.from(weights);
const error = formula(["rounded", "weight"], "abs(rounded - weight)");
const share = formula(["error", "weight"], "error / abs(weight)");
const show = (x: f64.Float): string => f64.toExponential(x, 2);

console.log(`${weights.length} weights take ${weights.byteLength} bytes as f32.`);
for (const [name, rounded] of [
  ["f16", f16.FloatArray.from(weights)],
  ["bf16", bf16.FloatArray.from(weights)],
] as const) {
  // f64 holds both the weights and their errors exactly.
  const errors = apply(error, [FloatArray.from(rounded), original]);
  const relativeRms = calc`sqrt(${dot(errors, errors)} / ${dot(original, original)})`;
  console.log(`\n${name}: ${rounded.bytes.length} bytes`);
  console.log(`  relative RMS error      ${show(relativeRms)}`);
  console.log(`  largest error           ${show(max(errors))}`);
  console.log(`  largest relative error  ${show(max(apply(share, [errors, original])))}`);
}
