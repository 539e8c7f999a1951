// The calls that have no peer of their own, each beside something of about the right cost.
import { compare, loop, SIZE, task } from "../harness.js";
import { type Api, operands, PRECISIONS } from "../operands.js";

const { f32, f64, f128, f256 } = PRECISIONS;

/** A list is beside a loop that indexes it, and any other iterable beside one that iterates. */
function compareSum(name: string, values: Iterable<number>, atMost?: number): void {
  const steps =
    "length" in values ? "(let i = 0; i < values.length; i++) total += values[i]" : "(const x of values) total += x";
  const plainSum = new Function("values", `/* ${name} */ let total = 0; for ${steps}; return total;`);
  const [ours, peer] = [() => f64.sum(values), () => plainSum(values)].map((run) => task(run, SIZE));
  compare({ name, ours, peerName: "a += loop", peer, atMost });
}

function compareApproxEq(): void {
  const a = operands(f64, "a");
  const b = a.map((x, index) => (index % 2 === 0 ? f64.nextUp(x) : f64.sqrt(x)));
  const ours = loop("approxEq(a[i], b[i])", { approxEq: f64.approxEq, a, b });
  compare({ name: "f64 approxEq", ours, peerName: "Math.exp", peer: loop("Math.exp(a[i])", { a }), atMost: 2 });
}

/** Times `run` on `a`, and on ordinary values if it takes a second operand, beside an operation of `api`. */
function compareWithOwn(
  name: string,
  run: (...args: never[]) => unknown,
  a: unknown[],
  api: Api,
  own: "mul" | "div",
  atMost?: number,
): void {
  const [b, c] = ["b", "c"].map((seed) => operands(api, seed));
  compare({
    name,
    ours: loop(run.length === 1 ? "run(a[i])" : "run(a[i], b[i])", { run, a, b }),
    peerName: `our ${api.NAME} ${own}`,
    peer: loop("run(b[i], c[i])", { run: api[own], b, c }),
    atMost,
  });
}

const terms = operands(f64, "terms") as number[];
const farApart = terms.map((x, index) => (index % 2 === 0 ? x : -x) * 2 ** ((index * 37) % 600));
const half = farApart.slice(SIZE / 2);
compareSum("f64 sum of a list", terms, 10);
compareSum("f64 sum of a list, far apart", farApart, 10);
compareSum("f64 sum of a list, cancelling", [...half, ...half.map((x) => -x)]);
compareSum("f64 sum of a Float64Array", Float64Array.from(terms), 10);
compareSum("f64 sum of a Set", new Set(terms), 10);
compareSum("f64 sum of a Set, far apart", new Set(farApart));
compareApproxEq();

for (const api of [f128, f256]) {
  const a = operands(api, "a");
  const tiny = a.map((x) => api.ldexp(x, -1000));
  for (const name of ["rem", "remEuclid", "remainder", "divEuclid", "sumOfSquares"] as const) {
    const hasTarget = api === f128 && name !== "divEuclid";
    compareWithOwn(`${api.NAME} ${name}`, api[name], a, api, "div", hasTarget ? 3 : undefined);
  }
  compareWithOwn(`f32 from an ${api.NAME}`, f32.from, a, api, "div", 3);
  for (const name of ["acos", "cosh", "tanh"] as const) {
    compareWithOwn(`${api.NAME} ${name}, tiny`, api[name], tiny, api, "mul", 2);
  }
}
