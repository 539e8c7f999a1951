// Splits a sum over worker threads. Exact partial sums merge with no error, so any number of workers gives the same
// bits, which partial sums by += do not.
// Usage: npx tsx examples/parallel-sum.ts [COUNT]
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import * as exact from "@binade/exact";
import { add, type Exact, type Float, from, toHex, ZERO } from "@binade/f64";
import { FloatArray } from "@binade/f64/array";
import { calc } from "@binade/f64/formula";

const count = Number(process.argv[2] ?? 4_000_000);
if (!Number.isInteger(count) || count < 1) throw new RangeError("COUNT must be a positive integer");

// A FloatArray can go to a worker as it is, and an Exact can come back.
const WORKER = `
  import { parentPort, workerData } from "node:worker_threads";
  import { exactSum } from ${JSON.stringify(import.meta.resolve("@binade/f64/array"))};
  parentPort.postMessage(exactSum(workerData));
`;

async function sumInWorker(part: FloatArray): Promise<Exact> {
  const script = new URL(`data:text/javascript,${encodeURIComponent(WORKER)}`);
  const [partialSum] = await once(new Worker(script, { workerData: part, execArgv: [] }), "message");
  return partialSum;
}

function plainSum(terms: Iterable<Float>): Float {
  let total = ZERO;
  for (const term of terms) total = add(total, term);
  return total;
}

// The values lie in shared memory, so no worker gets a copy.
const values = FloatArray.fromBytes(new Uint8Array(new SharedArrayBuffer(8 * count)));
for (let index = 0; index < count; index++) values.set(index, calc`(-1)^${index} / (${index} + 1)`);

console.log(`1 - 1/2 + 1/3 - …, ${count} terms\n`);
console.log(`workers  ${"exactSum".padEnd(24)}+=`);
for (const workers of [1, 2, 3, 4]) {
  const size = Math.ceil(count / workers);
  const parts = Array.from({ length: workers }, (_, index) => values.subarray(index * size, (index + 1) * size));
  const partialSums = await Promise.all(parts.map(sumInWorker));

  const exactly = from(partialSums.reduce((total, partialSum) => exact.add(total, partialSum)));
  const plainly = plainSum(parts.map(plainSum));
  console.log(`${String(workers).padEnd(9)}${toHex(exactly).padEnd(24)}${toHex(plainly)}`);
}
