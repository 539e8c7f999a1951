// The one table that drives the tests of the math: each function, what MPFR says it is, and where it is hard.
//
//   const cases = new MathCases(layout, "sin", "a seed");
//   mismatches(layout, cases.mixed(1000), patternFunction(f32, "sin"), cases.expected); // []
//
// A case is a list of bit patterns, except that an integer operand, such as powi's, stands as itself.
import { allPairs, times } from "./compare.js";
import { specialValues } from "./inputs.js";
import type { Layout } from "./layout.js";
import * as make from "./math-inputs.js";
import { mathReference } from "./math-reference.js";
import { type Domain, POSITIVE, REALS, Source } from "./math-source.js";
import type { Rounding } from "./mpfr.js";

/** A row of the table. */
interface MathFunction {
  /** What follows the first argument, if anything. */
  readonly second?: "float" | "integer";
  /** Where the arguments with a real result lie, if that is not everywhere. */
  readonly domain?: Domain;
  /** Makers of cases at the places where this function goes wrong. */
  readonly hard: readonly make.Maker[];
}

const { around, aroundIntegers, overflow, underflow, saturation, quarterTurns, eighthsOfTurn, tiny } = make;

const TABLE = {
  exp: { hard: [tiny, overflow(1), underflow(-1)] },
  exp2: { hard: [tiny, aroundIntegers, overflow(1), underflow(-1)] },
  exp10: { hard: [tiny, make.smallIntegers, overflow(1), underflow(-1)] },
  expm1: { hard: [tiny, overflow(1), saturation(-0.5)] },
  exp2m1: { hard: [tiny, aroundIntegers, overflow(1), saturation(-0.5), underflow(1, 0)] },
  exp10m1: { hard: [tiny, make.smallIntegers, overflow(1), saturation(-0.25)] },
  ln: { domain: POSITIVE, hard: [around(1)] },
  ln1p: { domain: [-1, Infinity], hard: [tiny, around(-1)] },
  log2: { domain: POSITIVE, hard: [around(1), make.powersOf(2)] },
  log10: { domain: POSITIVE, hard: [around(1), make.powersOf(10)] },
  log2p1: { domain: [-1, Infinity], hard: [tiny, around(-1), make.powersLessOne(2)] },
  log10p1: { domain: [-1, Infinity], hard: [tiny, around(-1), make.powersLessOne(10), underflow(1, 0)] },
  log: { second: "float", domain: POSITIVE, hard: [make.both(around(1)), make.commonPowers] },
  pow: { second: "float", domain: POSITIVE, hard: [make.exactPower, make.powerAtEdge] },
  powi: { second: "integer", hard: [make.exactIntegerPower, make.integerPowerAtEdge] },
  powr: { second: "float", domain: POSITIVE, hard: [make.exactPower, make.powerAtEdge] },
  compound: {
    second: "integer",
    domain: [-1, Infinity],
    hard: [make.exactGrowth, make.growthAtEdge, make.lopsidedGrowth],
  },
  rootn: { second: "integer", hard: [make.exactRoot] },
  rsqrt: { domain: POSITIVE, hard: [around(1), make.powersOf(4)] },
  cbrt: { hard: [make.cubes] },
  hypot: { second: "float", hard: [make.pair, make.pythagorean] },
  sin: { hard: [tiny, quarterTurns] },
  cos: { hard: [tiny, quarterTurns] },
  tan: { hard: [tiny, quarterTurns] },
  asin: { domain: [-1, 1], hard: [tiny, around(-1, 1)] },
  acos: { domain: [-1, 1], hard: [tiny, around(-1, 1)] },
  atan: { hard: [tiny, around(-1, 1)] },
  atan2: { second: "float", hard: [make.pair, make.subnormalSlope] },
  sinPi: { hard: [tiny, eighthsOfTurn] },
  cosPi: { hard: [tiny, eighthsOfTurn] },
  tanPi: { hard: [tiny, eighthsOfTurn] },
  asinPi: { domain: [-1, 1], hard: [tiny, around(-1, -0.5, 0.5, 1), underflow(0.5, 0)] },
  acosPi: { domain: [-1, 1], hard: [tiny, around(-1, -0.5, 0.5, 1)] },
  atanPi: { hard: [tiny, around(-1, 1), underflow(1, 0)] },
  atan2Pi: { second: "float", hard: [make.pair, make.subnormalSlope] },
  sinh: { hard: [tiny, overflow(1), overflow(-1)] },
  cosh: { hard: [tiny, overflow(1), overflow(-1)] },
  tanh: { hard: [tiny, saturation(0.5), saturation(-0.5)] },
  asinh: { hard: [tiny] },
  acosh: { domain: [1, Infinity], hard: [around(1)] },
  atanh: { domain: [-1, 1], hard: [tiny, around(-1, 1)] },
  erf: { hard: [tiny, saturation(0.5), saturation(-0.5)] },
  erfc: { hard: [tiny, underflow(1), around(-2, -4, -8, 4, 8, 16)] },
  gamma: { hard: [tiny, aroundIntegers, overflow(2), make.gammaUnderflow] },
  lnGamma: { hard: [tiny, around(1, 2), aroundIntegers, overflow(3), make.negativeLnGammaZeros] },
  toDegrees: { hard: [quarterTurns, overflow(1)] },
  toRadians: { hard: [aroundIntegers, underflow(1, 0)] },
} satisfies Record<string, MathFunction>;

/** The name of a math function. `sinCos` is tested against `sin` and `cos`. */
export type MathName = keyof typeof TABLE;

/** The table. */
export const MATH: Record<MathName, MathFunction> = TABLE;

/** Every name in the table. */
export const MATH_NAMES = Object.keys(MATH) as MathName[];

/** Whether the second operand of a function is an integer. */
export function takesInteger(name: string): boolean {
  return MATH[name as MathName]?.second === "integer";
}

const SPECIAL_INTEGERS = [0n, 1n, -1n, 2n, -2n, 3n, -3n, 2n ** 31n - 1n, -(2n ** 31n)];

/** Seeded cases for one function in one format, and MPFR's answers. */
export class MathCases {
  /** The correctly rounded result of a case; for `lnGamma`, the first of its two. */
  readonly expected: (...operands: bigint[]) => bigint;
  /** The same in each rounding. */
  readonly expectedEach: (...operands: bigint[]) => Record<Rounding, bigint>;
  readonly #row: MathFunction;
  readonly #domain: Domain;
  readonly #source: Source;

  constructor(layout: Layout, name: MathName, seed: string) {
    this.#row = MATH[name];
    ({ nearest: this.expected, each: this.expectedEach } = mathReference(layout, name, takesInteger(name)));
    this.#domain = this.#row.domain ?? REALS;
    this.#source = new Source(layout, `${seed} ${name}`, this.expected);
  }

  /** Every special value, or every pair of them. */
  special(): bigint[][] {
    const values = specialValues(this.#source.layout);
    if (this.#row.second === "float") return allPairs(values);
    return values.flatMap((x) => (this.#row.second ? SPECIAL_INTEGERS.map((n) => [x, n]) : [[x]]));
  }

  /** A case from 0.1 to 10, as far as the domain goes. */
  usual(): bigint[] {
    return this.#fill(() => this.#source.usual(this.#domain), BigInt, 4);
  }

  /** A case from anywhere in the domain. */
  whole(): bigint[] {
    return this.#fill(() => this.#source.whole(this.#domain), BigInt, 32);
  }

  /** A case near a zero, a pole, overflow or underflow, or with an exact or halfway result. */
  hard(): bigint[] {
    return this.#source.random.pick(this.#row.hard)(this.#source);
  }

  /** The special cases, and then `count` more: a quarter usual, a quarter from the whole domain, and half hard. */
  mixed(count: number): bigint[][] {
    const kinds = [this.usual, this.hard, this.whole, this.hard];
    return [...this.special(), ...times(count, (index) => kinds[index % 4].call(this))];
  }

  /** A case as doubles, which are quicker to make than patterns. They have yet to be rounded to a format of 64 bits or fewer. */
  numbers(range: "usual" | "whole"): number[] {
    if (range === "usual") return this.#fill(() => this.#source.usualNumber(this.#domain), Number, 4);
    return this.#fill(() => this.#source.wholeNumber(this.#domain), Number, 32);
  }

  #fill<T>(float: () => T, integer: (n: number) => T, integerBits: number): T[] {
    const { random } = this.#source;
    if (this.#row.second === undefined) return [float()];
    if (this.#row.second === "float") return [float(), float()];
    return [float(), integer(random.uint32() >> random.integer(32 - integerBits, 31))];
  }
}

/** What `patternFunction` needs of a precision package. */
type Package<F> = { fromBits(bits: bigint): F; toBits(x: F): bigint } & Record<MathName, unknown>;

/** A function of a precision package, from a case to a bit pattern. Any `last` arguments follow the operands. */
export function patternFunction<F>(
  api: Package<F>,
  name: MathName,
  ...last: unknown[]
): (...operands: bigint[]) => bigint {
  const call = api[name] as (...args: unknown[]) => F | [F, number];
  const second = takesInteger(name) ? Number : api.fromBits;
  return (x, ...rest) => {
    const result = call(api.fromBits(x), ...rest.map((operand) => second(operand)), ...last);
    return api.toBits(Array.isArray(result) ? result[0] : result);
  };
}
