// The arguments on which the math is measured, in any precision, and the share of them that falls back to `exact`.
import { Layout } from "@binade/oracle/layout";
import { MATH, MATH_NAMES as TESTED_NAMES, takesInteger } from "@binade/oracle/math";
import { Random } from "@binade/oracle/random";
import { compare, loop, note, SIZE, wanted } from "./harness.js";
import { type Api, operands } from "./operands.js";

/** The functions of the math group. */
export const MATH_NAMES = [...TESTED_NAMES, "sinCos"] as const;
export type MathName = (typeof MATH_NAMES)[number];

/** The functions with the strictest targets. */
export const MOST_USED: MathName[] = ["exp", "ln", "sin", "cos", "pow"];

/** Those with the next strictest, in f64. */
export const SECOND_MOST_USED: MathName[] = [
  ...(["tan", "atan", "atan2", "asin", "acos", "sinh", "cosh", "tanh"] as const),
  ...(["cbrt", "log2", "log10", "ln1p", "expm1"] as const),
];

/**
 * `usual` is from 0.1 to 10, as far as the domain goes. `whole` is every argument whose result is finite and not zero,
 * spread evenly over the binades.
 */
export const RANGES = ["usual", "whole"] as const;
export type Range = (typeof RANGES)[number];

/** One array of operands for each parameter of a function. */
export type Columns = unknown[][];

const USUAL_INTERVALS: Partial<Record<MathName, [number, number]>> = {
  asin: [0.1, 1],
  acos: [0.1, 1],
  asinPi: [0.1, 1],
  acosPi: [0.1, 1],
  atanh: [0.1, 1],
  acosh: [1, 10],
};

/** For the functions that no peer has, the nearest of ours that one does. */
const KIN: Partial<Record<MathName, MathName>> = {
  ...{ exp10: "exp", exp2m1: "expm1", exp10m1: "expm1", log2p1: "ln1p", log10p1: "ln1p" },
  ...{ powr: "pow", compound: "pow", rootn: "pow", rsqrt: "cbrt" },
  ...{ sinPi: "sin", cosPi: "cos", tanPi: "tan", asinPi: "asin", acosPi: "acos", atanPi: "atan", atan2Pi: "atan2" },
};

/** The greatest share of calls that may fall back. */
const FALLBACK_LIMIT = 1e-4;
const FALLBACK_CALLS = 100_000;

function arity(name: MathName): number {
  return name === "sinCos" || MATH[name].second === undefined ? 1 : 2;
}

/** The result of a call, or the first of its two. */
function call(api: Api, name: MathName, args: unknown[]): unknown {
  const result: unknown = Reflect.apply(api[name], undefined, args);
  return Array.isArray(result) ? result[0] : result;
}

function usualColumns(api: Api, name: MathName, seed: string, size: number): Columns {
  const [low, high] = USUAL_INTERVALS[name] ?? [0.1, 10];
  const random = new Random(seed);
  const first = operands(api, `${seed} first`, low, high, size);
  if (takesInteger(name)) return [first, first.map(() => random.integer(1, high))];
  return arity(name) === 1 ? [first] : [first, operands(api, `${seed} second`, low, high, size)];
}

function wholeColumns(api: Api, name: MathName, seed: string, size: number): Columns {
  const random = new Random(seed);
  const layout = Layout.of(api);
  const anyValue = (): unknown =>
    api.fromBits(layout.pack(random.boolean(), random.integer(0, 2 * layout.bias), random.bits(layout.precision - 1)));
  const anyPower = (): number => random.uint32() >> random.integer(0, 31);

  const columns: Columns = Array.from({ length: arity(name) }, () => []);
  while (columns[0].length < size) {
    const args = columns.map((_, index) => (takesInteger(name) && index === 1 ? anyPower() : anyValue()));
    if (!api.isSpecial(call(api, name, args))) args.forEach((value, index) => columns[index].push(value));
  }
  // A fresh array of numbers holds them unboxed.
  return columns.map((column) => (api.BITS <= 64 ? Array.from(Float64Array.from(column as number[])) : column));
}

/** Seeded operands for a function. */
export function mathArguments(api: Api, name: MathName, range: Range, seed = "math", size = SIZE): Columns {
  return (range === "usual" ? usualColumns : wholeColumns)(api, name, `${seed} ${name}`, size);
}

/** The name of the row that times a function in a range. */
export function rowName(api: Api, name: MathName, range: Range): string {
  return range === "usual" ? `${api.NAME} ${name}` : `${api.NAME} ${name}, whole domain`;
}

/** Times a function beside its kin, each on its own arguments. It gives false if it has none. */
export function compareWithKin(api: Api, name: MathName, range: Range): boolean {
  const kin = KIN[name];
  if (kin === undefined) return false;
  const [ours, peer] = [name, kin].map((each) => {
    const [a, b] = mathArguments(api, each, range);
    return loop(b === undefined ? "run(a[i])" : "run(a[i], b[i])", { run: api[each], a, b });
  });
  const atMost = range === "usual" ? 1.5 : undefined;
  compare({ name: rowName(api, name, range), ours, peerName: `our ${kin}`, peer, atMost });
  return true;
}

/** Prints how many calls fall back to `exact`, if that row is wanted. */
export async function noteFallbacks(api: Api, name: MathName, range: Range): Promise<void> {
  const row = `${rowName(api, name, range)}, fallbacks`;
  if (!wanted(row)) return;
  // The published bundle keeps its counter private.
  const lib = new URL(`../packages/${api.NAME}/lib/`, import.meta.url);
  const counted: Api = await import(`${lib}index.js`);
  const { fallbacks }: { fallbacks: { count: number } } = await import(`${lib}shared/math/by-exact.js`);

  let made = 0;
  let fallen = 0;
  // Fallbacks are slow, so the count ends once the limit is far behind.
  for (; made < FALLBACK_CALLS && fallen <= 10 * FALLBACK_LIMIT * FALLBACK_CALLS; made += SIZE) {
    const columns = mathArguments(api, name, range, `batch ${made}`);
    const before = fallbacks.count;
    for (let index = 0; index < SIZE; index++) {
      const args = columns.map((column) => column[index]);
      call(counted, name, args);
    }
    fallen += fallbacks.count - before;
  }
  note(
    row,
    `${fallen} in ${made}  under 1 in ${1 / FALLBACK_LIMIT}${fallen < FALLBACK_LIMIT * made ? "" : "  MISSED"}`,
  );
}
