// A formula over fractions. The rational steps are exact, and `@binade/exact` rounds the others to a given precision.
import * as exact from "@binade/exact";
import { parseFormula, type Program, type Step } from "@binade/formula-language";
import * as q from "./fraction.js";
import { type Fraction, NoFraction } from "./fraction.js";

type Value = Fraction | boolean;

const isZero = (x: Fraction): boolean => x.top === 0n;
const isInteger = (x: Fraction): boolean => x.top % x.bottom === 0n;
const isSmallInteger = (x: Fraction): boolean => isInteger(x) && q.less(q.abs(x), q.of(1000n));
const toNumber = (x: Fraction): number => Number(q.trunc(x).top);

const RATIONAL: Record<string, ((...operands: Fraction[]) => Value) | undefined> = {
  neg: q.neg,
  abs: q.abs,
  add: q.add,
  sub: q.sub,
  mul: q.mul,
  div: q.div,
  floor: q.floor,
  trunc: q.trunc,
  round: q.round,
  ldexp: (x, n) => q.mul(x, q.power(q.of(2n), toNumber(n))),
  lt: q.less,
  gt: (a, b) => q.less(b, a),
  le: (a, b) => !q.less(b, a),
  ge: (a, b) => !q.less(a, b),
  eq: (a, b) => isZero(q.sub(a, b)),
  ne: (a, b) => !isZero(q.sub(a, b)),
  isZero,
  isInteger,
  isSpecial: isZero,
  isSignNegative: (x) => x.top < 0n,
  isSignPositive: (x) => x.top >= 0n,
  isFinite: () => true,
  isInfinite: () => false,
  isNaN: () => false,
};

/** The names that are formulas in others. Their operands are `a`, `b` and `c`. */
const DEFINITIONS: Record<string, string | undefined> = {
  ceil: "-floor(-a)",
  roundTiesEven: "abs(fract(a)) == 0.5 ? 2 * round(a / 2) : round(a)",
  fract: "a - trunc(a)",
  recip: "1 / a",
  square: "a * a",
  rem: "a - b * trunc(a / b)",
  remainder: "a - b * roundTiesEven(a / b)",
  divEuclid: "b < 0 ? ceil(a / b) : floor(a / b)",
  remEuclid: "a - b * divEuclid(a, b)",
  mulAdd: "a * b + c",
  squareAdd: "a * a + b",
  sumOfSquares: "a * a + b * b",
  midpoint: "(a + b) / 2",
  absSub: "max(a - b, 0)",
  signum: "copysign(1, a)",
  copysign: "b < 0 ? -abs(a) : abs(a)",
  min: "a < b ? a : b",
  max: "a < b ? b : a",
  minimum: "min(a, b)",
  maximum: "max(a, b)",
  clamp: "b <= c ? min(max(a, b), c) : nan",
  clampMagnitude: "clamp(a, -b, b)",

  ZERO: "0",
  NEG_ZERO: "0",
  ONE: "1",
  NEG_ONE: "-1",
  TWO: "2",
  INFINITY: "inf",
  NEG_INFINITY: "-inf",
  NAN: "nan",
  E: "exp(1)",
  TAU: "2 * PI",
  SQRT_2: "sqrt(2)",
  FRAC_1_SQRT_2: "1 / sqrt(2)",
  ...Object.fromEntries([2, 3, 4, 6, 8].map((n) => [`FRAC_PI_${n}`, `PI / ${n}`])),
  FRAC_1_PI: "1 / PI",
  FRAC_2_PI: "2 / PI",
  FRAC_2_SQRT_PI: "2 / sqrt(PI)",
  LN_2: "ln(2)",
  LN_10: "ln(10)",
  LOG2_E: "1 / ln(2)",
  LOG2_10: "log2(10)",
  LOG10_E: "1 / ln(10)",
  LOG10_2: "log10(2)",
};

/** What the name of a constant or a function gives. */
function call(name: string, values: (Value | number)[], precision: number): Value {
  if (name === "not") return !values[0];
  if (name === "PI") return q.fromExact(exact.pi(precision));

  const operands = values.map((value) => (typeof value === "number" ? q.of(BigInt(value)) : (value as Fraction)));
  const rational = RATIONAL[name];
  if (rational !== undefined) return rational(...operands);

  const definition = DEFINITIONS[name];
  if (definition !== undefined) {
    return approximate(parseFormula(["a", "b", "c"], definition) as Program, precision, operands);
  }
  const isPower = name === "pow" || name === "powi";
  if (isPower && isSmallInteger(operands[1])) return q.power(operands[0], toNumber(operands[1]));

  if (!(name in exact)) throw new NoFraction(`none: ${name} depends on the precision`);
  const args = values.map((value) => (typeof value === "number" ? value : q.toExact(value as Fraction, precision)));
  const result = Reflect.apply(Reflect.get(exact, name), undefined, [...args, precision]);
  // `lnGamma` gives a sign beside its value.
  return q.fromExact(Array.isArray(result) ? result[0] : result);
}

/** The first result of `program`, with each step that is not rational rounded to `precision` bits. */
export function approximate(program: Program, precision: number, operands: readonly Fraction[] = []): Fraction {
  const slots: (Value | number)[] = [...operands];

  function valueOf(step: Step): Value | number {
    switch (step.kind) {
      case "numeral":
        return q.fromText(step.text);
      case "integer":
        return step.value;
      case "constant":
        return call(step.name, [], precision);
      case "call": {
        const values = step.operands.map((slot) => slots[slot]);
        return call(step.name, values, precision);
      }
      case "choice": {
        const { steps, result } = slots[step.condition] ? step.ifTrue : step.ifFalse;
        run(steps);
        return slots[result];
      }
    }
  }

  function run(steps: readonly Step[]): void {
    for (const step of steps) {
      const value = (slots[step.slot] = valueOf(step));
      if (typeof value === "object") q.checkSize(value);
    }
  }

  run(program.steps);
  return slots[program.results[0]] as Fraction;
}
