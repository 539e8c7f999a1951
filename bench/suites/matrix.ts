// Products and systems beside ml-matrix, which works in doubles and does not round correctly, and GCC's `__float128`.
import { execFileSync } from "node:child_process";
import type { ArrayApi, FloatArrayOf, MatrixApi, MatrixOf } from "@binade/constraints";
import { Random } from "@binade/oracle/random";
import * as ml from "ml-matrix";
import { bestOf, compare, note, showTime, task, type Timer, wanted } from "../harness.js";
import { buildPeer } from "../peers/build.js";

type Matrix = MatrixOf<unknown>;

interface Precision extends MatrixApi<unknown> {
  /** Seeded values from -1 to 1, with full significands. */
  readonly vector: (seed: string, length: number) => FloatArrayOf<unknown>;
  readonly random: (seed: string, rows: number, columns?: number) => Matrix;
}

const ROUNDS = 12;

async function load(name: string): Promise<Precision> {
  const { FloatArray, div }: ArrayApi<unknown> = await import(`@binade/${name}/array`);
  const matrices: MatrixApi<unknown> = await import(`@binade/${name}/matrix`);
  const vector: Precision["vector"] = (seed, length) => {
    const random = new Random(seed);
    const numerators = FloatArray.from(new Float64Array(length).map(() => 2 * random.fraction() - 1));
    return div(numerators, FloatArray.from(new Float64Array(length).map(() => 1 + random.fraction() / 8)));
  };
  const random: Precision["random"] = (seed, rows, columns = rows) =>
    matrices.fromArray(vector(seed, rows * columns), rows, columns);
  return { ...matrices, vector, random };
}

const precisions = {
  f32: await load("f32"),
  f64: await load("f64"),
  f128: await load("f128"),
  f256: await load("f256"),
};
const { f32, f64, f128 } = precisions;

const once = (run: () => unknown): Timer => task(run, 1);
const toPeer = ({ rows, columns, data }: Matrix): ml.Matrix =>
  ml.Matrix.from1DArray(rows, columns, data.toFloat64Array());

function multiplying({ mul, random }: Precision): Timer {
  const [a, b] = [random("a", 256), random("b", 256)];
  return once(() => mul(a, b));
}

function solving({ solve, random, vector }: Precision): Timer {
  const [a, b] = [random("a", 100), vector("b", 100)];
  return once(() => solve(a, b));
}

function compareWithMlMatrix(): void {
  const peerName = "ml-matrix";
  const [a, b] = ["a", "b"].map((seed) => toPeer(f64.random(seed, 256)));
  const peer = once(() => a.mmul(b));
  compare({ name: "f32 mul, 256 by 256", ours: multiplying(f32), peerName, peer, atMost: 0.3, rounds: ROUNDS });
  compare({ name: "f64 mul, 256 by 256", ours: multiplying(f64), peerName, peer, atMost: 1, rounds: ROUNDS });

  const [system, side] = [f64.random("a", 100), f64.random("b", 100, 1)].map(toPeer);
  compare({
    name: "f64 solve, 100 unknowns",
    ours: solving(f64),
    peerName,
    peer: once(() => ml.solve(system, side)),
    atMost: 5,
  });
}

function compareWithGcc(): void {
  const program = buildPeer("quad-product");
  if (program === undefined) return note("f128", "skipped: it needs gcc with __float128");
  const input = f128.vector("a", 2 * 64 * 64).bytes;
  const products =
    (count: number): Timer =>
    () =>
      count * Number(execFileSync(program, { input }));
  const peerName = "GCC __float128";
  compare({
    name: "f128 mul, 256 by 256",
    ours: multiplying(f128),
    peerName,
    peer: products(256 ** 3),
    atMost: 0.25,
    rounds: ROUNDS,
  });
  compare({ name: "f128 solve, 100 unknowns", ours: solving(f128), peerName, peer: products(100 ** 3 / 3), atMost: 1 });
}

/** Each makes its operands, and gives the call to time. */
const OTHERS: Record<string, (precision: Precision) => () => unknown> = {
  "inverse, 100 by 100": ({ inverse, random }) => inverse.bind(null, random("a", 100)),
  "det, 100 by 100": ({ det, random }) => det.bind(null, random("a", 100)),
  "condition, 100 by 100": ({ condition, random }) => condition.bind(null, random("a", 100)),
  "solve, Hilbert's 100"({ solve, matrix, vector }) {
    const indices = Array.from({ length: 100 }, (_, index) => BigInt(index));
    const a = matrix(indices.map((i) => indices.map((j) => `${10n ** 90n / (i + j + 1n)}e-90`)));
    return solve.bind(null, a, vector("b", 100));
  },
  "solve, 1,000 unknowns": ({ solve, random, vector }) => solve.bind(null, random("a", 1000), vector("b", 1000)),
  "fit, 100,000 by 20": ({ leastSquares, random, vector }) =>
    leastSquares.bind(null, random("a", 100_000, 20), vector("b", 100_000)),
};

compareWithMlMatrix();
compareWithGcc();
for (const format of ["f64", "f128", "f256"] as const) {
  for (const [row, prepare] of Object.entries(OTHERS)) {
    const name = `${format} ${row}`;
    if (wanted(name)) note(name, showTime(bestOf(3, [once(prepare(precisions[format]))])[0]).padStart(9));
  }
}
