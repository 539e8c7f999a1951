// Makers of the cases in which math functions go wrong.
import type { Layout } from "./layout.js";
import { POSITIVE, type Source } from "./math-source.js";
import { MODE, mpfr, withNumber } from "./mpfr.js";

/** Makes one case. */
export type Maker = (source: Source) => bigint[];

const isFinite = (result: bigint, layout: Layout): boolean => layout.isFinite(result);
const isZero = (result: bigint, layout: Layout): boolean => layout.magnitude(result) === 0n;
const isNormal = (result: bigint, layout: Layout): boolean => layout.field(result) > 0;
const isOne = (result: bigint, layout: Layout): boolean => layout.magnitude(result) === layout.one;
const isNegative = (result: bigint, layout: Layout): boolean => result >= layout.signBit;

/** Near where the result overflows, on the way out from `from`. */
export function overflow(from: number): Maker {
  return (source) => [source.aroundBoundary(from, from * Infinity, isFinite)];
}

/** Near where the result turns subnormal or zero, on the way from `from` to `to`. */
export function underflow(from: number, to = from * Infinity): Maker {
  return (source) => [source.aroundBoundary(from, to, source.random.pick([isZero, isNormal]))];
}

/** Near where the result reaches ±1, on the way out from `from`. */
export function saturation(from: number): Maker {
  return (source) => [source.aroundBoundary(from, from * Infinity, isOne)];
}

/** Near one of `values`. */
export function around(...values: number[]): Maker {
  return (source) => [source.around(source.number(source.random.pick(values)))];
}

/** Two arguments from one maker. */
export function both(maker: Maker): Maker {
  return (source) => [...maker(source), ...maker(source)];
}

/** Near a power of `base`. */
export function powersOf(base: number): Maker {
  return (source) => [
    source.around(source.scaled(BigInt(base) ** BigInt(source.random.integer(0, source.layout.precision >> 1)))),
  ];
}

/** Near a power of `base`, less 1. */
export function powersLessOne(base: number): Maker {
  return (source) => {
    const { oracle, layout, random } = source;
    const n = random.integer(-layout.precision, 2 * layout.precision);
    return [source.around(oracle.call("sub", oracle.call("pow", source.number(base), source.number(n)), layout.one))];
  };
}

/** Where the first or the second term of a Taylor series falls below the last bit. */
export const tiny: Maker = (source) => [source.near(-(source.layout.precision >> source.random.integer(0, 1)), 4)];

/** Near an integer: a small one, one up to the limits of the exponent, or that of half of the least subnormal. */
export const aroundIntegers: Maker = (source) => {
  const { layout, random } = source;
  const reach = random.pick([8, layout.precision, layout.bias + layout.precision]);
  const integer = random.integer(0, 15) === 0 ? 1 - layout.bias - layout.precision : random.integer(-reach, reach);
  return [source.around(source.number(integer))];
};

/** Near an integer whose power of ten is exact, a tie, or a little longer. */
export const smallIntegers: Maker = (source) => {
  return [source.around(source.number(source.random.integer(-3, (source.layout.precision >> 1) + 1)))];
};

/** Near a multiple of 1/4, of any size. */
export const eighthsOfTurn: Maker = (source) => {
  const { layout, random } = source;
  const count = source.odd(random.pick([1, 2, 3, 4, random.integer(1, layout.precision)]));
  return [source.eitherSign(source.around(source.scaled(count, random.integer(-2, 1))))];
};

/** Near a multiple of π/2. */
export const quarterTurns: Maker = (source) => {
  const { layout, random, oracle } = source;
  const count = source.scaled(source.odd(random.integer(1, layout.precision)), random.integer(-1, 1));
  const angle = oracle.compute(
    (result, factor) =>
      withNumber(2 * layout.precision, (pi) => {
        mpfr.mpfr_const_pi(pi, MODE.nearestEven);
        return mpfr.mpfr_mul(result, pi, factor, MODE.nearestEven);
      }),
    [count],
  );
  return [source.eitherSign(source.around(angle))];
};

/** Between two poles of Γ, where it underflows: a little beyond the mirror image of where it overflows. */
export const gammaUnderflow: Maker = (source) => {
  const { oracle, random, layout } = source;
  const beyond = source.number(random.fraction() * (4 + layout.precision / 4));
  return [oracle.call("add", source.aroundBoundary(2, Infinity, isFinite), beyond) | layout.signBit];
};

/** Near the zeros of ln |Γ|, which lie on both sides of each pole from -3 down. */
export const negativeLnGammaZeros: Maker = (source) => {
  const pole = source.random.pick([-3, -4, -7]);
  return [source.aroundBoundary(pole + source.random.pick([0.5, -0.5]), pole, isNegative)];
};

/** Near a perfect cube. */
export const cubes: Maker = (source) => {
  const { layout, random } = source;
  const root = source.odd(random.integer(1, Math.ceil(layout.precision / 3)));
  const exponent = Math.trunc(random.integer(-layout.bias - layout.precision, layout.bias) / 3);
  return [source.eitherSign(source.around(source.scaled(root ** 3n, 3 * exponent)))];
};

/** Two values of like size, or whose squares or quotient are near the ends of the range. */
export const pair: Maker = (source) => source.pair();

/** The short sides of a right triangle whose long side is whole, and about one bit too long for the format. */
export const pythagorean: Maker = (source) => {
  const { layout, random } = source;
  const half = (layout.precision + 1) >> 1;
  const [m, n] = [source.odd(half), 2n * source.odd(half - random.integer(1, 2))];
  const factor = random.pick([1n, 1n, 3n]);
  const exponent = random.pick([0, 2 - layout.bias, layout.bias]) - layout.precision;
  const sides = [m > n ? m * m - n * n : n * n - m * m, 2n * m * n];
  return sides.map((side) => source.eitherSign(source.scaled(side * factor, exponent)));
};

/** y and x whose quotient is a tie between subnormals, which the angle misses by a hair. */
export const subnormalSlope: Maker = (source) => {
  const { layout, random } = source;
  const divisor = source.odd(random.integer(1, 3));
  const tie = source.odd(random.integer(1, layout.precision - 3));
  const exponent = random.integer(1, layout.bias - 3);
  const y = source.scaled(tie * divisor, exponent + 1 - layout.bias - layout.precision);
  return [source.eitherSign(y), source.scaled(divisor, exponent)];
};

/** Two powers of one number, so that the logarithm of one to the base of the other is rational. */
export const commonPowers: Maker = (source) => {
  const { layout, random } = source;
  const root = random.pick([1n, 3n, 5n]);
  const most = root === 1n ? layout.bias : Math.floor(layout.precision / Math.log2(Number(root)));
  const twos = root === 1n ? random.pick([1, -1]) : random.integer(-2, 0);
  const powers = [random.integer(1, most), random.pick([random.integer(1, most), 2, 4])];
  return powers.map((power) => source.scaled(root ** BigInt(power), twos * power));
};

/** `(odd * 2 ** twos) ** n` is exact, a tie or a little longer, and is near 1 or among the subnormals. */
function shortPower(source: Source, n: number): { odd: bigint; twos: number } {
  const { layout, random } = source;
  const lowest = 1 - layout.bias - layout.precision;
  if (random.boolean()) return { odd: source.odd(Math.ceil((layout.precision + 1) / n)), twos: -random.integer(0, 4) };
  return { odd: source.odd(random.integer(1, Math.ceil(layout.precision / n))), twos: Math.round(lowest / n) };
}

/** A small power, or one that divides the exponent of half of the least subnormal. */
function smallPower({ layout, random }: Source): number {
  const divisors = [2, 3, 5, 7, 19, 43, 67].filter((n) => (layout.bias + layout.precision - 1) % n === 0);
  return random.pick([random.integer(2, 9), ...divisors]);
}

/** x and n whose power is exact or a tie. */
export const exactIntegerPower: Maker = (source) => {
  const n = smallPower(source);
  const { odd, twos } = shortPower(source, n);
  const sign = odd === 1n ? source.random.pick([1, -1]) : 1;
  return [source.eitherSign(source.scaled(odd, sign * twos)), BigInt(sign * n)];
};

/** x and y, whole or not, whose power is exact or a tie. */
export const exactPower: Maker = (source) => {
  const n = smallPower(source);
  const { odd, twos } = shortPower(source, n);
  const degree = source.random.pick([1, 2, 4].filter((root) => root < n));
  return [source.eitherSign(source.scaled(odd ** BigInt(degree), twos * degree)), source.number(n / degree)];
};

/** The base-2 logarithm of a result near overflow or underflow, or anywhere between. */
function resultExponent({ layout, random }: Source): number {
  const { bias, precision } = layout;
  return random.pick([bias + 1, 1 - bias, 1 - bias - precision, random.integer(-bias, bias)]);
}

/** x, often near 1, and a y that takes it to the ends of the range. */
export const powerAtEdge: Maker = (source) => {
  const { oracle, layout, random } = source;
  const x = random.boolean() ? source.around(layout.one) : source.whole(POSITIVE);
  return [x, source.around(oracle.call("div", source.number(resultExponent(source)), oracle.call("log2", x)))];
};

/** n of any length, and an x that it takes to the ends of the range. */
export const integerPowerAtEdge: Maker = (source) => {
  const { oracle, random } = source;
  const n = random.uint32() >> random.integer(0, 30) || 1;
  const x = oracle.call("exp2", source.number(resultExponent(source) / n));
  return [source.eitherSign(source.around(x)), BigInt(n)];
};

/** x and n for which the power of 1 + x is exact or a tie. */
export const exactGrowth: Maker = (source) => {
  const { oracle, layout, random } = source;
  if (random.integer(0, 3) === 0) return [source.near(-1, 3), 1n];
  const [base, n] = exactIntegerPower(source);
  return [oracle.call("sub", layout.magnitude(base), layout.one), n];
};

/** n of any length, and an x that it takes to the ends of the range. */
export const growthAtEdge: Maker = (source) => {
  const n = source.random.uint32() >> source.random.integer(0, 30) || 1;
  const x = source.oracle.call("expm1", source.number((Math.LN2 * resultExponent(source)) / n));
  return [source.around(x), BigInt(n)];
};

/** A short x that is so tiny or so huge that the power of 1 + x is a hair from a value or a tie. */
export const lopsidedGrowth: Maker = (source) => {
  const { layout, random } = source;
  const n = random.pick([-2, -1, 1, 2, 3]);
  const odd = source.odd(random.pick([1, 2, Math.ceil((layout.precision + 1) / Math.abs(n))]));
  if (random.boolean())
    return [source.scaled(odd, random.integer(0, Math.floor(layout.bias / Math.abs(n)))), BigInt(n)];
  return [source.eitherSign(source.scaled(odd, -layout.precision - random.integer(0, layout.precision))), BigInt(n)];
};

/** Near a perfect power, and its degree. */
export const exactRoot: Maker = (source) => {
  const { layout, random } = source;
  const n = random.pick([1, 2, 3, 4, 5, 7, random.integer(8, layout.bias + 8)]);
  const root = source.odd(random.pick([1, Math.ceil(layout.precision / n)]));
  const exponent = Math.trunc(random.integer(-layout.bias - layout.precision, layout.bias) / n);
  const x = source.eitherSign(source.around(source.scaled(root ** BigInt(n), n * exponent)));
  return [x, BigInt(random.pick([n, n, -n]))];
};
