import { times } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { arrays, differences, pack, patternsOf, SPECIALS } from "../array/packing.js";
import { f, layout } from "../subject.js";
import { columnsOf, trueProduct } from "./fractions.js";
import { build, integer, matrices, samples, toMatrix } from "./samples.js";

const { precision, bias, signBit, one } = layout;
const { inputs, real, small } = samples("mul");
const { random } = inputs;

const productOf = (a, b) => patternsOf(matrices.mul(toMatrix(a), toMatrix(b)).data);

function dotsOf(a, b) {
  const columns = columnsOf(b).map(pack);
  return a.map(pack).flatMap((row) => columns.map((column) => f.toBits(arrays.dot(row, column))));
}

const FINITE = {
  random: real,
  integer: small,
  sparse: () => (random.integer(0, 9) === 0 ? real() : random.pick([0n, signBit])),
  "apt to tie": () => inputs.near(0, 1),
  "ones and half steps": () => random.pick([0n, 0n, one, one + 1n, integer(1, -precision), integer(-1, -precision)]),
  "far apart": () => inputs.near(0, Math.min(bias >> 1, 200)),
  "near underflow": () => inputs.near(-(bias + precision) >> 1, precision >> 1),
  "near overflow": () => inputs.near(bias >> 1, 2),
};

test.each(Object.keys(FINITE))(
  "elements that are %s give the exact sum, rounded once, with the zeros of dot",
  (kind) => {
    for (const [rows, inner, columns] of [
      [2, 3, 1],
      [13, 3, 14],
      [15, 21, 13],
    ]) {
      const [a, b] = [build(rows, inner, FINITE[kind]), build(inner, columns, FINITE[kind])];
      const product = productOf(a, b);
      const unsigned = (patterns) => patterns.map((x) => (x === signBit ? 0n : x));
      expect(differences(unsigned(product), unsigned(trueProduct(a, b).flat()))).toEqual([]);
      expect(differences(product, dotsOf(a, b))).toEqual([]);
    }
  },
);

test("infinities and NaN act as in dot, beside zeros too", () => {
  const element = () => (random.integer(0, 9) === 0 ? random.pick(SPECIALS) : random.pick([0n, 0n, real()]));
  const [a, b] = [build(30, 4, element), build(4, 30, element)];
  expect(differences(productOf(a, b), dotsOf(a, b))).toEqual([]);
});

test("sums that cancel all but their last bits", () => {
  const a = build(13, 8, real).map((row) => [...row, ...row]);
  const upper = build(8, 13, real);
  const b = [...upper, ...upper.map((row) => row.map((x) => inputs.beside(x, 1) ^ signBit))];
  expect(differences(productOf(a, b), trueProduct(a, b).flat())).toEqual([]);
});

test.each([
  [515, 2, 12],
  [12, 2, 515],
  [12, 259, 13],
])("%i by %i by %i passes the ends of tiles and blocks", (rows, inner, columns) => {
  const pool = times(101, real);
  const [a, b] = [build(rows, inner, () => random.pick(pool)), build(inner, columns, () => random.pick(pool))];
  expect(differences(productOf(a, b), dotsOf(a, b))).toEqual([]);
});
