// The constants and functions that are formulas in others, zeros, infinities and NaN included.
import { parseFormula, type Program } from "@binade/formula-language";

/** The operands are `a`, `b` and `c`. */
const DEFINITIONS: Partial<Record<string, string>> = {
  fract: "a - trunc(a)",
  recip: "1 / a",
  square: "a^2",
  ldexp: "a * 2^b",
  rem: "isInfinite(b) && isFinite(a) ? a : signum(a) * (abs(a) - abs(b) * trunc(abs(a / b)))",
  remainder: "isInfinite(b) && isFinite(a) ? a : signum(a) * (abs(a) - abs(b) * roundTiesEven(abs(a / b)))",
  divEuclid: "isInfinite(b) && isFinite(a) && a < 0 ? -signum(b) : b < 0 ? ceil(a / b) : floor(a / b)",
  remEuclid: "a % b < 0 ? a % b + abs(b) : abs(a % b)",
  mulAdd: "a * b + c",
  squareAdd: "a^2 + b",
  sumOfSquares: "a^2 + b^2",
  midpoint: "(a + b) / 2",
  absSub: "a <= b ? 0 : abs(a - b)",
  signum: "isNaN(a) ? a : copysign(1, a)",
  copysign: "isSignNegative(b) ? -abs(a) : abs(a)",
  min: "isNaN(b) || a < b || (a == b && isSignNegative(a)) ? a : b",
  max: "-min(-a, -b)",
  minimum: "isNaN(a) || isNaN(b) ? nan : min(a, b)",
  maximum: "-minimum(-a, -b)",
  clamp: "!(b <= c) ? nan : a < b ? b : a > c ? c : a",
  clampMagnitude: "!(0 <= b) ? nan : b < abs(a) ? copysign(b, a) : a",

  ZERO: "0",
  NEG_ZERO: "-0",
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

const TESTS: Partial<Record<string, string>> = {
  isNaN: "!(a <= inf)",
  isInfinite: "abs(a) == inf",
  isFinite: "abs(a) < inf",
  isZero: "a == 0",
  isSpecial: "a == 0 || !isFinite(a)",
  isInteger: "isFinite(a) && a == floor(a)",
  isSignPositive: "!isSignNegative(a)",
};

const programs = new Map<string, Program>();

/** The program that defines `name`, if one does. */
export function definitionOf(name: string): Program | undefined {
  const [value, test] = [DEFINITIONS[name], TESTS[name]];
  if (!programs.has(name) && (value ?? test) !== undefined) {
    const program = parseFormula(["a", "b", "c"], value ?? `${test} ? 1 : 0`) as Program;
    // A formula must give a number, so a test is the condition of its last step.
    const last = program.steps[program.steps.length - 1];
    programs.set(name, test && last.kind === "choice" ? { ...program, results: [last.condition] } : program);
  }
  return programs.get(name);
}
