// Usage: scaling.ts LENGTH. Prints the time a value of f16 operations, and the most memory used beyond their outputs.
import { add, FloatArray, sum } from "@binade/f16/array";
import { showTime } from "../harness.js";

const length = Number(process.argv[2]);

/** Runs `operation` once, as a user would, and notes its time. */
function timed<T>(name: string, operation: () => T): T {
  const start = performance.now();
  const result = operation();
  figures.push(`${name} ${showTime(((performance.now() - start) * 1e6) / length)}`);
  return result;
}

const figures: string[] = [];
const singles = new Float32Array(length);
for (let index = 0; index < length; index++) singles[index] = (index % 2001) / 1000 - 1;

// Short runs get the kernels compiled, which is no cost of the length.
for (let round = 0; round < 200; round++) {
  const short = FloatArray.from(singles.subarray(0, 10_000));
  sum(add(short, short, short));
  short.toFloat32Array(singles.subarray(0, short.length));
}
const before = process.memoryUsage.rss();

const packed = timed("from", () => FloatArray.from(singles));
timed("add", () => add(packed, packed, packed));
timed("sum", () => sum(packed));
timed("toFloat32Array", () => packed.toFloat32Array(singles));

const beyond = Math.max(0, process.resourceUsage().maxRSS * 1024 - before - packed.bytes.length) / 1e6;
console.log(`${figures.join(", ")}; output + ${beyond.toFixed(1)} MB, at most 16${beyond > 16 ? "  MISSED" : ""}`);
