// Operands with which to try one cell of a table of result types.
import { Random } from "@binade/oracle/random";
import { choices, type Operation, POWER } from "../../codegen/catalogue/operation.js";
import { type FiniteRegion, place } from "../../codegen/catalogue/regions.js";
import { type Precision, PRECISIONS, regionOf } from "./precisions.js";

/** By the number of operands, the magnitudes that are tried beside the extremes of each region. */
const INSIDE = [
  [],
  [0.01, 0.25, 0.5, 0.75, 0.99, 1.01, 1.5, 2, 2.25, 2.5, 2.75, 3.01, 3.5, 3.99, 4.5, 7, 7.25, 100.5],
  [0.25, 0.5, 0.75, 1.5, 2, 3],
  [0.5, 2],
];

const POWERS: Record<string, number[]> = {
  "-odd": [1 - 2 ** 31, -3],
  "-even": [-(2 ** 31), -2],
  "-1": [-1],
  "0": [0],
  "1": [1],
  even: [2, 2 ** 31 - 2],
  odd: [3, 2 ** 31 - 1],
};

const GUESSES = 20_000;

/** Values in `region`, in order of magnitude: its extremes, or both zeros, and the `inside` ones that lie in it. */
function valuesIn({ ieee, layout }: Precision, region: string, inside: number[]): unknown[] {
  const { one, infinity, signBit } = layout;
  const at = place(region as FiniteRegion);
  const patterns = inside.map((size) => ieee.toBits(ieee.from(size)));
  const magnitudes = [
    [0n, signBit],
    [1n, ...patterns.filter((bits) => bits < one), one - 1n],
    [one],
    [one + 1n, ...patterns.filter((bits) => bits > one), infinity - 1n],
  ][Math.abs(at)];
  return magnitudes.map((bits) => ieee.fromBits(at < 0 ? bits | signBit : bits));
}

/** The calls that try the extremes of a cell. An iterable gets up to two values from either region. */
export function extremes(precision: Precision, { operands, iterable }: Operation, cell: string[]): unknown[][] {
  if (iterable) {
    const pool = cell.flatMap((region) => valuesIn(precision, region, [0.5, 2]));
    return [[], ...choices([pool]), ...choices([pool, pool])].map((values) => [values]);
  }
  const isPower = (index: number) => operands[index].domain === POWER;
  return choices(
    cell.map((key, index) => (isPower(index) ? POWERS[key] : valuesIn(precision, key, INSIDE[cell.length]))),
  );
}

/** The neighbours between which `isBeyond` turns, among the values from `start` to `end`, which have one sign. */
export function bisect(
  { ieee }: Precision,
  start: unknown,
  end: unknown,
  isBeyond: (x: unknown) => boolean,
): unknown[] {
  let [before, beyond] = [start, end].map(ieee.toBits) as bigint[];
  while (before - beyond > 1n || beyond - before > 1n) {
    const middle = (before + beyond) / 2n;
    if (isBeyond(ieee.fromBits(middle))) beyond = middle;
    else before = middle;
  }
  return [before, beyond].map(ieee.fromBits);
}

/** Moderate values in `region`, on both sides of each place where `run` is seen to step over `point`. */
export function crossings(
  precision: Precision,
  run: (x: unknown) => unknown,
  region: string,
  point: number,
): unknown[] {
  const { ieee } = precision;
  const isBelow = (x: unknown) => ieee.lt(run(x) ?? ieee.NAN, ieee.from(point));
  const values = valuesIn(precision, region, INSIDE[1]).slice(1, -1);
  return values.slice(1).flatMap((end, index) => {
    const side = isBelow(end);
    return isBelow(values[index]) === side ? [] : bisect(precision, values[index], end, (x) => isBelow(x) === side);
  });
}

/** Seeded calls in a cell, with operands that are often short, in the formats that are coarse enough to hit a point. */
export function* guesses({ iterable, operands }: Operation, cell: string[]): Generator<[Precision, unknown[]]> {
  if (operands.some(({ domain }) => domain === POWER)) return;
  const random = new Random(cell.join());
  const coarse = PRECISIONS.filter(({ ieee }) => ieee.BITS <= 16);

  function valueIn(precision: Precision, region: string): unknown {
    const at = place(region as FiniteRegion);
    const grid = 2 ** random.pick([1, 2, 3, 20]);
    const share = random.integer(1, grid - 1) / grid;
    const scale = 2 ** random.pick([0, 1, 2, random.integer(0, 100)]);
    const x = precision.ieee.from(Math.sign(at) * [0, share, 1, 1 + share * scale][Math.abs(at)]);
    return regionOf(precision, x) === region ? x : valueIn(precision, region);
  }

  for (let count = 0; count < GUESSES; count++) {
    const precision = random.pick(coarse);
    const regions = iterable ? Array.from({ length: random.integer(2, 4) }, () => random.pick(cell)) : cell;
    const values = regions.map((region) => valueIn(precision, region));
    yield [precision, iterable ? [values] : values];
  }
}
