// Loops that run as they are in Node and in a Worker's handler, where no code can be made from text.
import type { FloatApi } from "@binade/constraints";
import * as f128 from "@binade/f128";
import * as array from "@binade/f128/array";
import { calc } from "@binade/f128/formula";
import * as rounded from "@binade/f128/rounded";
import * as f256 from "@binade/f256";
import * as f32Array from "@binade/f32/array";
import * as minifloat from "@binade/minifloat";

const SIZE = 256;

/** What makes one round of `SIZE` calls or elements, by name. Nothing starts a kernel before a row is first asked for. */
const ROWS: Record<string, () => () => unknown> = {
  "f128 add": () => pairs(f128, (a, b) => f128.add(a, b)),
  "f128 mul": () => pairs(f128, (a, b) => f128.mul(a, b)),
  "f128 div": () => pairs(f128, (a, b) => f128.div(a, b)),
  "f128 sqrt": () => pairs(f128, (a) => f128.sqrt(a)),
  "f128 exp": () => pairs(f128, (a) => f128.exp(a)),
  "f128 sin": () => pairs(f128, (a) => f128.sin(a)),
  "f128 gamma": () => pairs(f128, (a) => f128.gamma(a)),
  "f128 mul, floor": () => pairs(f128, (a, b) => rounded.mul(a, b, "floor")),
  "f128 calc": () => pairs(f128, (a, b) => calc`sqrt(${a}^2 + ${b}^2)`),
  "f128 calc, 4 values": () => pairs(f128, (a, b) => calc`${a} * ${b} + ${a} - ${b}`),
  "f256 mul": () => pairs(f256, (a, b) => f256.mul(a, b)),
  "f128 dot": () => whole(array.FloatArray.from(operandsOf(f128)), (a) => array.dot(a, a)),
  "f32 dot": () => whole(f32Array.FloatArray.from(operandsOf(f128)), (a) => f32Array.dot(a, a)),
  "fp8 encodeArray": () =>
    whole(Float64Array.from(operandsOf(f128), f128.toNumber), (a) => minifloat.encodeArray(minifloat.float8_e4m3fn, a)),
};

function operandsOf<F>({ from }: Pick<FloatApi<F>, "from">): F[] {
  return Array.from({ length: SIZE }, (_, index) => from(`1.${(index + 1) * 7919}`));
}

function pairs<F>(api: Pick<FloatApi<F>, "from">, f: (a: F, b: F) => F): () => F[] {
  const operands = operandsOf(api);
  const results = operands.slice();
  return () => {
    for (let index = 0; index < SIZE; index++) results[index] = f(operands[index], operands[SIZE - 1 - index]);
    return results;
  };
}

function whole<List>(list: List, f: (list: List) => unknown): () => unknown {
  return () => f(list);
}

const rounds = new Map<string, () => unknown>();

/** Runs `count` rounds of a row. */
function run(name: string, count: number): void {
  const round = rounds.get(name) ?? ROWS[name]();
  rounds.set(name, round);
  for (let done = 0; done < count; done++) round();
}

/** A Worker may have no other export than its handlers, so what Node needs is in here too. */
export default {
  names: Object.keys(ROWS),
  size: SIZE,
  run,
  fetch({ url }: Request): Response {
    const query = new URL(url).searchParams;
    run(query.get("row") as string, Number(query.get("count")));
    return new Response();
  },
};
