import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import * as bf16 from "@binade/bf16/array";
import type { ArrayApi, FloatArrayOf } from "@binade/constraints";
import * as f128 from "@binade/f128/array";
import * as f16 from "@binade/f16/array";
import * as f256 from "@binade/f256/array";
import * as f32 from "@binade/f32/array";
import * as f64 from "@binade/f64/array";
import { Random } from "@binade/oracle/random";
import { Float16Array } from "@petamoriken/float16";
import { compare, note, showTime, task, type Timer, wanted } from "../harness.js";
import { buildPeer } from "../peers/build.js";

const LENGTH = 2 ** 20;
const ARRAYS = { f16, bf16, f32, f64, f128, f256 } as unknown as Record<string, ArrayApi<unknown>>;

const perElement = (run: () => unknown): Timer => task(run, LENGTH);

function doubles(seed: string, value = (random: Random): number => 2 * random.fraction() - 1): Float64Array {
  const random = new Random(seed);
  return new Float64Array(LENGTH).map(() => value(random));
}

const x = doubles("x");
const y = doubles("y");
const singles = Float32Array.from(x);

/** Two arrays with full significands. */
function operands({ FloatArray, div }: ArrayApi<unknown>): FloatArrayOf<unknown>[] {
  const divisors = FloatArray.from(doubles("divisors", (random) => 1 + random.fraction()));
  return [x, y].map((values) => div(FloatArray.from(values), divisors));
}

function compareFloat16(): void {
  const ours = f16.FloatArray.from(singles);
  const theirs = new Float16Array(singles);
  compare({
    name: "f16 from(Float32Array)",
    ours: perElement(() => f16.FloatArray.from(singles)),
    peerName: "@petamoriken/float16",
    peer: perElement(() => new Float16Array(singles)),
    atMost: 0.07,
  });
  compare({
    name: "f16 toFloat32Array",
    ours: perElement(() => ours.toFloat32Array()),
    peerName: "@petamoriken/float16",
    peer: perElement(() => Float32Array.from(theirs)),
    atMost: 0.07,
  });
}

/** Each conversion beside a copy of the typed array that it reads or makes. */
function compareCopies(name: string): void {
  const { FloatArray } = ARRAYS[name];
  const packed = FloatArray.from(x);
  for (const floats of [singles, x]) {
    const type = floats[Symbol.toStringTag];
    const copy = { peerName: `a copy of the ${type}`, peer: perElement(() => floats.slice()) };
    compare({ name: `${name} from(${type})`, ours: perElement(() => FloatArray.from(floats)), ...copy });
    compare({ name: `${name} to${type}`, ours: perElement(() => packed[`to${type}`]()), ...copy });
  }
}

function plainSum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

function compareSum(name: string, values: Float64Array): void {
  const packed = f64.FloatArray.from(values);
  compare({
    name: `f64 sum, ${name}`,
    ours: perElement(() => f64.sum(packed)),
    peerName: "a += loop",
    peer: perElement(() => plainSum(values)),
    atMost: 3,
  });
}

function compareGcc(): void {
  const name = "f128 mul(a, b, out)";
  if (!wanted(name)) return;
  const program = buildPeer("quad-mul");
  if (program === undefined) return note(name, "skipped: it needs gcc with __float128");

  const { FloatArray, mul } = ARRAYS.f128;
  const [a, b] = operands(ARRAYS.f128);
  const out = new FloatArray(LENGTH);
  const input = `${program}.operands`;
  writeFileSync(input, Buffer.concat([a.bytes, b.bytes]));
  const ours = perElement(() => mul(a, b, out));
  compare({
    name,
    // After a fork each page of `out` faults once more, so we too get a first pass.
    ours: () => Math.min(ours(), ours()),
    peerName: "GCC __float128",
    peer: () => Number(spawnSync(program, [input]).stdout),
    atMost: 0.8,
  });
}

/** The time that each element takes, where there is no peer. */
function noteTimes(row: string, length: number, operations: Record<string, () => unknown>): void {
  const figures = Object.entries(operations).map(([name, run]) => {
    const timer = task(run, length);
    return `${name} ${showTime(Math.min(timer(), timer(), timer()))}`;
  });
  note(row, figures.join(", "));
}

function noteOperations(name: string, arrays: ArrayApi<unknown>): void {
  const row = `${name} operations`;
  if (!wanted(row)) return;
  const [a, b] = operands(arrays);
  const out = a.slice();
  noteTimes(row, LENGTH, {
    add: () => arrays.add(a, b, out),
    mul: () => arrays.mul(a, b, out),
    div: () => arrays.div(a, b, out),
    mulAdd: () => arrays.mulAdd(a, b, a, out),
    sum: () => arrays.sum(a),
    dot: () => arrays.dot(a, b),
    min: () => arrays.min(a),
    sort: () => arrays.sort(arrays.neg(a, out)),
  });
}

/** The time that each value takes at three lengths, and the most memory in use beyond the output of the longest. */
function noteScaling(): void {
  if (!wanted("f16 scaling")) return;
  const source = new Float32Array(1e8);
  for (let index = 0; index < source.length; index++) source[index] = singles[index % LENGTH];

  const before = process.memoryUsage.rss();
  const whole = f16.FloatArray.from(source);
  f16.sum(f16.abs(whole, whole));
  whole.toFloat32Array(source);
  const beyond = (process.resourceUsage().maxRSS * 1024 - before - whole.bytes.length) / 1e6;
  note("f16 scaling, memory", `the output + ${beyond.toFixed(1)} MB  at most 16${beyond > 16 ? "  MISSED" : ""}`);

  for (const length of [1e6, 1e7, 1e8]) {
    const floats = source.subarray(0, length);
    const a = whole.subarray(0, length);
    noteTimes(`f16 scaling, ${length.toExponential()} values`, length, {
      from: () => f16.FloatArray.from(floats),
      toFloat32Array: () => a.toFloat32Array(floats),
      mul: () => f16.mul(a, a, a),
      sum: () => f16.sum(a),
    });
  }
}

// The peak of memory never falls, so this comes first.
noteScaling();
compareFloat16();
["f16", "bf16"].forEach(compareCopies);
compareSum("from -1 to 1", x);
compareSum(
  "all one exponent",
  doubles("one", (random) => 1 + random.fraction()),
);
compareSum(
  "all exponents",
  doubles("all", (random) => (random.fraction() - 0.5) * 2 ** random.integer(-1000, 1000)),
);
compareGcc();
for (const [name, arrays] of Object.entries(ARRAYS)) noteOperations(name, arrays);
