// Matrices of bit patterns, of the kinds on which solvers go wrong.
import { times } from "@binade/oracle/compare";
import { Inputs } from "@binade/oracle/inputs";
import * as matrices from "../../dist/matrix/index.js";
import { pack, patternsOf } from "../array/packing.js";
import { layout } from "../subject.js";
import { columnsOf, nearest } from "./fractions.js";

export { matrices };

const { precision, bias } = layout;

export const build = (rows: number, columns: number, element) =>
  times(rows, (i) => times(columns, (j) => element(i, j)));
export const integer = (n: number, exponent = 0) => nearest(BigInt(n), 1n, exponent);
export const toMatrix = (rows) => matrices.fromArray(pack(rows.flat()), rows.length, rows[0].length);

export function rowsOf({ rows, columns, data }) {
  const patterns = patternsOf(data);
  return build(rows, columns, (i, j) => patterns[i * columns + j]);
}

/** A pattern times `2 ** places`. */
export function scaled(pattern: bigint, places: number) {
  const { negative, significand, exponent } = layout.unpack(pattern);
  return nearest(negative ? -significand : significand, 1n, exponent + places);
}

/** Seeded square matrices by their kind, and right-hand sides for them. Exponents differ by up to about `2 * reach`. */
export function samples(seed: string, reach = Math.min(bias >> 1, 150)) {
  const inputs = new Inputs(layout, seed);
  const { random } = inputs;
  const real = () => nearest(random.bits(precision + 9) - (1n << BigInt(precision + 8)), 1n, -precision - 8);
  const small = () => integer(random.integer(-4, 4));
  const square = (element) => (n: number) => build(n, n, element);
  const exponents = (n: number) => times(n, () => random.integer(-reach >> 1, reach >> 1));
  const shuffled = (rows) =>
    rows
      .map((row) => [random.uint32(), row])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);
  const withLastRow = (n: number, change) => {
    const rows = build(n, n, real);
    return [...rows.slice(0, -1), rows[0].map(change)];
  };
  const ofRank = (n: number, rank: number) => {
    const [left, right] = times(2, () => build(n, rank, () => random.integer(-2, 2)));
    return build(n, n, (i, j) => integer(left[i].reduce((sum, x, k) => sum + x * right[j][k], 0)));
  };

  const kinds = {
    random: square(real),
    integer: square(small),
    sparse: (n) => shuffled(build(n, n, (i, j) => (i === j || random.integer(0, n) < 2 ? real() : 0n))),
    Hilbert: square((i, j) => nearest(1n, BigInt(i + j + 1))),
    Vandermonde: (n) => build(n, n, (i, j) => nearest(BigInt(i + 1) ** BigInt(j), BigInt(n) ** BigInt(j))),
    upper: square((i, j) => (i <= j ? real() : 0n)),
    lower: square((i, j) => (i > j ? small() : integer(i === j ? 3 : 0))),
    tridiagonal: square((i, j) => integer([2, -1][Math.abs(i - j)] ?? 0)),
    decaying: square((i, j) => integer(1, -Math.abs(i - j) * (reach >> 3))),
    "in blocks": (n) => build(n, n, (i, j) => (2 * i < n === 2 * j < n ? real() : 0n)),
    "badly scaled": (n) => {
      const [rows, columns] = times(2, () => exponents(n));
      return build(n, n, (i, j) => scaled(real(), rows[i] + columns[j]));
    },
    "of all sizes": square(() => inputs.near(0, reach)),
    "nearly singular": (n) => withLastRow(n, (x, j) => (j === 0 ? x ^ 1n : x)),
    "with a row twice": (n) => withLastRow(n, (x) => x ^ layout.signBit),
    "with a column twice": (n) => columnsOf(withLastRow(n, (x) => x)),
    "of low rank": (n) => ofRank(n, n - 1),
    // The solutions are the right-hand sides' sums over 3 and over 2: fractions, zeros and ties side by side.
    "with ties": square((i, j) => integer(i === j ? 2 + (i % 2) : j === i + 1 && i % 2 === 0 ? 6 : 0)),
  };

  const sides = (a) => [
    times(a.length, real),
    times(a.length, small),
    times(a.length, () => inputs.near(0, 1)),
    columnsOf(a).at(-1),
    times(a.length, (i) => integer(i === 0 ? 1 : 0)),
    times(a.length, () => inputs.near(-bias - (precision >> 1), precision >> 1)),
    times(a.length, () => inputs.near(bias, 2)),
  ];
  return { inputs, real, small, kinds, sides };
}
