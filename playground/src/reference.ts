// The true value of a formula. Fractions carry the rational steps exactly; the others are rounded to ever more bits.
import * as exact from "@binade/exact";
import { layOut } from "./decimal.js";
import type { Formula } from "./formula.js";
import * as q from "./fraction.js";
import { type Fraction, NoFraction } from "./fraction.js";

const SETTLED_DIGITS = 100;
const PRECISIONS = [500, 1000, 2000, 4000];

const RATIONAL = {
  neg: q.neg,
  abs: q.abs,
  add: q.add,
  sub: q.sub,
  mul: q.mul,
  div: q.div,
  floor: q.floor,
  trunc: q.trunc,
  round: q.round,
  ceil: (x) => q.neg(q.floor(q.neg(x))),
  recip: (x) => q.power(x, -1),
  square: (x) => q.power(x, 2),
  rem: (a, b) => q.sub(a, q.mul(b, q.trunc(q.div(a, b)))),
  min: (a, b) => (q.less(a, b) ? a : b),
  max: (a, b) => (q.less(a, b) ? b : a),
  mulAdd: (a, b, c) => q.add(q.mul(a, b), c),
} satisfies Record<string, (...operands: Fraction[]) => Fraction>;

const isRational = (name: string): name is keyof typeof RATIONAL => Object.hasOwn(RATIONAL, name);
const isSmallInteger = (x: Fraction): boolean => x.top % x.bottom === 0n && q.less(q.abs(x), q.of(1000n));

function approximate(formula: Formula, precision: number): Fraction {
  const value = lastStep(formula, precision);
  q.checkSize(value);
  return value;
}

function lastStep(formula: Formula, precision: number): Fraction {
  if (formula.type === "number") return q.fromText(formula.text);

  const { name } = formula;
  const operands = formula.type === "call" ? formula.operands.map((operand) => approximate(operand, precision)) : [];
  if (isRational(name)) return (RATIONAL[name] as (...operands: Fraction[]) => Fraction)(...operands);
  if (name === "pow" && isSmallInteger(operands[1])) return q.power(operands[0], Number(q.trunc(operands[1]).top));

  switch (name) {
    case "PI":
      return q.fromExact(exact.pi(precision));
    case "TAU":
      return q.mul(q.of(2n), q.fromExact(exact.pi(precision)));
    case "E":
      return q.fromExact(exact.exp(exact.ONE, precision));
    default: {
      if (!(name in exact)) throw new NoFraction(`none: ${name} depends on the precision`);
      const args = [...operands.map((operand) => q.toExact(operand, precision)), precision];
      return q.fromExact(Reflect.apply(Reflect.get(exact, name), undefined, args));
    }
  }
}

const leadingDigits = (x: Fraction): string => layOut(q.toScientific(x, SETTLED_DIGITS));

function settle(formula: Formula): Fraction {
  let coarse = approximate(formula, PRECISIONS[0]);
  for (const precision of PRECISIONS.slice(1)) {
    const fine = approximate(formula, precision);
    if (fine.top !== 0n && q.sub(fine, coarse).top === 0n) return fine;
    if (fine.top !== 0n && leadingDigits(fine) === leadingDigits(coarse)) return q.fromText(leadingDigits(fine));

    // What shrinks with each added bit, as sin(PI) does, is the rounding error around a zero.
    const isNoise = !q.less(q.power(q.of(2n), SETTLED_DIGITS * 4 - precision), q.abs(fine));
    if (isNoise && precision === PRECISIONS.at(-1)) return q.of(0n);
    coarse = fine;
  }
  throw new NoFraction("unknown: its digits do not settle");
}

/** The true value of a formula, or a phrase that says why there is none. */
export function trueValue(formula: Formula): Fraction | string {
  try {
    return settle(formula);
  } catch (error) {
    if (error instanceof NoFraction) return error.message;
    if (error instanceof exact.FloatError && error.kind === "Limit") return q.OUT_OF_REACH;
    throw error;
  }
}
