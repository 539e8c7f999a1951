import * as exact from "@binade/exact/internal";
import { floatLiteral } from "../literal.js";
import type { Precision } from "../precision.js";

type Unpacked = exact.Unpacked;

/** More than the widest format by far. Each constant takes at most three roundings to this many bits. */
const WORKING_BITS = 400;

function approximations(): [name: string, meaning: string, value: Unpacked][] {
  const working = exact.unboundedFormat(WORKING_BITS);
  const integer = exact.fromInteger;
  const over = (a: Unpacked, b: Unpacked): Unpacked => exact.div(a, b, WORKING_BITS);
  const root = (x: Unpacked): Unpacked => exact.sqrt(x, WORKING_BITS);
  const pi = exact.pi(working);
  const ln2 = exact.ln(integer(2n), working);
  const ln10 = exact.ln(integer(10n), working);

  return [
    ["PI", "π", pi],
    ["TAU", "2π", exact.scale(pi, 1)],
    ["E", "e, the base of the natural logarithm", exact.exp(exact.ONE, working)],
    ["SQRT_2", "√2", root(integer(2n))],
    ["FRAC_1_SQRT_2", "1/√2", over(integer(1n), root(integer(2n)))],
    ["FRAC_PI_2", "π/2", over(pi, integer(2n))],
    ["FRAC_PI_3", "π/3", over(pi, integer(3n))],
    ["FRAC_PI_4", "π/4", over(pi, integer(4n))],
    ["FRAC_PI_6", "π/6", over(pi, integer(6n))],
    ["FRAC_PI_8", "π/8", over(pi, integer(8n))],
    ["FRAC_1_PI", "1/π", over(integer(1n), pi)],
    ["FRAC_2_PI", "2/π", over(integer(2n), pi)],
    ["FRAC_2_SQRT_PI", "2/√π", over(integer(2n), root(pi))],
    ["LN_2", "ln(2)", ln2],
    ["LN_10", "ln(10)", ln10],
    ["LOG2_E", "log₂(e)", over(integer(1n), ln2)],
    ["LOG2_10", "log₂(10)", over(ln10, ln2)],
    ["LOG10_E", "log₁₀(e)", over(integer(1n), ln10)],
    ["LOG10_2", "log₁₀(2)", over(ln2, ln10)],
  ];
}

/** Source text for the mathematical constants, each proved to be correctly rounded: to nearest, down and up. */
export default function constants(precision: Precision): Record<string, string>[] {
  return approximations().map(([name, meaning, value]) => {
    const error = exact.scale(value, 3 - WORKING_BITS);
    const [literal, below, above] = (["nearestEven", "floor", "ceil"] as const).map((rounding) => {
      const [first, second] = [exact.sub, exact.add].map((step) =>
        exact.round(step(value, error), precision, rounding),
      );
      if (exact.compare(first, second) !== 0) throw new Error(`${name} is too near a value or a tie`);
      return floatLiteral(first, precision);
    });
    return { name, meaning, literal, below, above };
  });
}
