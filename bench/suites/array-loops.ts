// Arrays beside the plain loops over typed arrays that a program would have in their place.
import type { ArrayApi } from "@binade/constraints";
import { Random } from "@binade/oracle/random";
import { compare, loop, SIZE, task, type Timer } from "../harness.js";

const LENGTH = 2 ** 20;
const SHORT = 16;

const TARGETS = {
  f16: { math: 0.15, dot: 2 },
  f32: { math: 0.4, dot: 1.2 },
  f64: { math: 0.8, dot: 5 },
};

type Scope = Record<string, unknown>;

let programs = 0;

/** Times `body`, which handles `count` elements. It is compiled from text, so that its call sites are its own. */
function program(body: string, scope: Scope, count: number): Timer {
  const run = new Function(...Object.keys(scope), `/* ${programs++} */ ${body}`);
  const values = Object.values(scope);
  return task(() => run(...values), count);
}

const each = (statement: string): string => `for (let i = 0; i < x.length; i++) ${statement};`;
const total = (term: string): string => `let total = 0; ${each(`total += ${term}`)} return total;`;

/** The arrays `a`, `b` and `out`, and typed arrays `x`, `y` and `z` with the same values. */
function operands({ FloatArray }: ArrayApi<number>, name: string, length: number, least: number): Scope {
  const random = new Random("loops");
  const values = (): Float64Array => new Float64Array(length).map(() => least + (10 - least) * random.fraction());
  const [a, b, out] = [values(), values(), values()].map((doubles) => FloatArray.from(doubles));
  const [x, y, z] = [a, b, out].map((array) => (name === "f64" ? array.toFloat64Array() : array.toFloat32Array()));
  return { a, b, out, x, y, z };
}

/** Two arrays whose products cancel, so that no estimate settles their sum. */
function cancelling({ FloatArray }: ArrayApi<number>): Scope {
  const random = new Random("cancelling");
  const half = new Float64Array(LENGTH / 2).map(() => random.fraction());
  const joined = (rest: Float64Array): unknown => new FloatArray(LENGTH).copyFrom(half).copyFrom(rest, LENGTH / 2);
  return { twice: joined(half), opposed: joined(half.map((x) => -x)) };
}

async function compareFormat(name: keyof typeof TARGETS): Promise<void> {
  const scalars = await import(`@binade/${name}`);
  const arrays = await import(`@binade/${name}/array`);
  const { apply, formula } = await import(`@binade/${name}/formula`);
  const { add, dot, exactDot, exactSum, map, mean, sum } = arrays;

  function rowsOver(length: number, least: number) {
    const scope = { add, apply, dot, map, sum, ...operands(arrays, name, length, least) };
    return (row: string, ours: string, peer: string, atMost?: number, more: Scope = {}): void =>
      compare({
        name: `${name} ${row}`,
        ours: program(ours, { ...scope, ...more }, length),
        peerName: "a plain loop",
        peer: program(peer, { ...scope, ...more }, length),
        atMost,
      });
  }

  const cached = rowsOver(SIZE, -10);
  cached("get", each("z[i] = a.get(i)"), each("z[i] = x[i]"), 4);
  cached("set", each("out.set(i, x[i])"), each("z[i] = x[i]"), 4);
  cached("iteration", "let i = 0; for (const value of a) z[i++] = value;", each("z[i] = x[i]"), 4);
  // V8 boxes a number that lives across the steps of any `for...of`, so here the peer has one too.
  const iterated = (array: string): string =>
    `let total = 0; for (const value of ${array}) total += value; return total;`;
  cached("iteration, summing", iterated("a"), iterated("x"), 4);

  const signed = rowsOver(LENGTH, -10);
  signed("add", "add(a, b, out)", each("z[i] = x[i] + y[i]"), name === "f64" ? 1.3 : undefined);
  signed("dot", "dot(a, b)", total("x[i] * y[i]"), TARGETS[name].dot);
  signed("dot, cancelling", "dot(twice, opposed)", total("x[i] * y[i]"), undefined, cancelling(arrays));

  const short = { add, dot, exactDot, exactSum, mean, sum, ...operands(arrays, name, SHORT, -10) };
  for (const [row, ours, body, atMost] of [
    ["dot", "dot(a, b)", total("x[i] * y[i]"), 10],
    ["sum", "sum(a)", total("x[i]"), undefined],
    ["mean", "mean(a)", total("x[i]"), undefined],
    ["exactSum", "exactSum(a)", total("x[i]"), undefined],
    ["exactDot", "exactDot(a, b)", total("x[i] * y[i]"), undefined],
    ["add", "add(a, b, out).length", `${each("z[i] = x[i] + y[i]")} return z.length;`, undefined],
  ] as const) {
    const peer = loop("plain(x, y, z)", { ...short, plain: new Function("x", "y", "z", `/* ${name} */ ${body}`) });
    compare({ name: `${name} ${row} of ${SHORT}`, ours: loop(ours, short), peerName: "a plain loop", peer, atMost });
  }

  const positive = rowsOver(LENGTH, 0.1);
  for (const math of ["exp", "ln", "sin", "cos", "tanh"]) {
    const peer = each(`z[i] = Math.${math === "ln" ? "log" : math}(x[i])`);
    positive(`map ${math}`, "map(a, f, out)", peer, TARGETS[name].math, { f: scalars[math] });
    if (math === "exp")
      positive("apply exp", "apply(f, [a], out)", peer, TARGETS[name].math, { f: formula(["x"], "exp(x)") });
  }

  // A loop that has met one callback inlines it. The one in `map` has met them all, like that of a typed array's `map`.
  const { exp, mul } = scalars;
  const callbacks = { "x * x": (x: number) => mul(x, x), "exp(x)": (x: number) => exp(x) };
  for (const [text, f] of Object.entries(callbacks)) {
    positive(`map x => ${text}`, "map(a, f, out)", each("z[i] = f(x[i], i)"), 2, { f });
  }
}

for (const name of ["f16", "f32", "f64"] as const) await compareFormat(name);
