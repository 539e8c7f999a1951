// Operands for the arithmetic: the special values, then seeded ones aimed at ties, carries, cancellation and range edges.
import { allPairs, times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { layout, oracle } from "./subject.js";

const { precision, bias, signBit } = layout;

/** A value, and a term that makes its product with `factor` land on, or beside, a tie. */
function besideTie(inputs, value, factor) {
  const halfStep = layout.pack(false, Math.max(layout.field(value) - precision, 0), 0n);
  const nudge = inputs.random.boolean() ? oracle.call("mul", factor, halfStep) : 0n;
  return inputs.beside(oracle.call("fma", value, factor, nudge), 1);
}

/** Operands whose quotient is exact, or just beside a value or a tie. */
function hardQuotient(inputs) {
  const divisor = inputs.near(0, 3);
  return [besideTie(inputs, inputs.near(0, 3), divisor), divisor];
}

/** Operands whose product is a few units of its last bit from a tie: b is (tie + few) / a, modulo a power of two. */
function hardProduct(inputs) {
  const leadingBit = 1n << BigInt(precision - 1);
  const a = inputs.fraction() | leadingBit | 1n;
  let inverse = 1n;
  for (let bits = 1; bits < precision; bits *= 2) inverse = BigInt.asUintN(precision, inverse * (2n - a * inverse));
  const tie = leadingBit >> BigInt(inputs.random.integer(0, 1));
  const b = BigInt.asUintN(precision - 1, (tie + BigInt(inputs.random.integer(-2, 2))) * inverse);
  return [layout.one | (a ^ leadingBit), layout.one | b];
}

/** An addend that cancels the product, or lies so far from it as to decide a tie. */
function fusedTriple(inputs) {
  const [a, b] = inputs.random.integer(0, 3) === 0 ? hardProduct(inputs) : inputs.pair();
  const product = oracle.call("mul", a, b);
  const exponent = layout.field(product) - bias;
  const addends = [
    () => inputs.beside(product, 2) ^ signBit,
    () => inputs.near(exponent, 3),
    () => inputs.near(exponent + precision, 3),
    () => inputs.near(exponent, 3 * precision),
    () => inputs.any(),
  ];
  return [a, b, inputs.random.pick(addends)()];
}

export function makeCases(seed, count) {
  const inputs = new Inputs(layout, seed);
  const specials = specialValues(layout);
  const extremes = [0n, 1n, layout.one, layout.infinity - 1n, layout.infinity, layout.nan];
  const fewerSpecials = specials.filter((x) => extremes.includes(layout.magnitude(x)));

  function hardSquare() {
    const root = layout.magnitude(inputs.near(0, 5));
    return besideTie(inputs, root, inputs.beside(root, 1));
  }

  return {
    singles: [...specials, ...times(count, () => inputs.any()), ...times(count / 4, hardSquare)].map((x) => [x]),
    pairs: [
      ...allPairs(specials),
      ...times(count, () => inputs.pair()),
      ...times(count / 4, () => hardQuotient(inputs)),
      ...times(count / 4, () => hardProduct(inputs)),
    ],
    triples: [
      ...allPairs(fewerSpecials).flatMap((pair) => fewerSpecials.map((c) => [...pair, c])),
      ...times(2 * count, () => fusedTriple(inputs)),
    ],
  };
}

/** Dividends at, or a step from, a multiple of half the divisor; and others, from far below it to far above. */
export function besideMultiples() {
  const inputs = new Inputs(layout, "multiples");
  const { random } = inputs;
  const scaled = (x, places) =>
    (x & ~layout.infinity) | layout.pack(false, Math.min(Math.max(layout.field(x) + places, 0), 2 * bias), 0n);
  const gaps = [...times(2 * precision + 70, (index) => index - 4), 8191, 8192, 8193];
  return gaps.flatMap((gap) => {
    // Each has so few bits that their product is exact.
    const short = (x) => x & (-1n << BigInt((precision >> 1) + 1));
    const divisor = short(inputs.near(random.pick([0, -bias, 3 - bias]), 2));
    const multiple = oracle.call("mul", divisor, scaled(short(inputs.near(0, 0)), gap % (precision >> 1)));
    const full = inputs.near(-(gap >> 1) % bias, 0);
    const odd = oracle.call(
      "mul",
      divisor,
      scaled(layout.one | (1n << BigInt(precision - 2 - (Math.abs(gap) % 3))), Math.abs(gap) % 3),
    );
    return [
      ...[multiple, odd, scaled(divisor, gap)]
        .flatMap((x) => [x, x + 1n, x & ~signBit ? x - 1n : x])
        .map((x) => [x, divisor]),
      [scaled(inputs.near(0, 0), layout.field(full) - bias + gap), full],
      [scaled(full, gap), full ^ signBit],
    ];
  });
}
