// The math functions as MPFR has them, from bit patterns to bit patterns.
import type { Layout } from "./layout.js";
import { allocate, type Computation, MODE, mpfr, Oracle, type Pointer, withNumber } from "./mpfr.js";

const NEAREST = MODE.nearestEven;
const signCell = mpfr.malloc(4);

/**
 * A function that MPFR lacks, from a few `steps` at over four times the precision. Rounding the last 32 bits away lands
 * on an exact result or a tie if there is one. No other result is known to come that near to a tie.
 */
function composite(steps: (wide: Pointer, spare: Pointer, ...operands: Pointer[]) => void): Computation {
  return (result, ...operands) => {
    const precision = 4 * mpfr.mpfr_get_prec(result) + 128;
    return withNumber(precision, (wide) => {
      withNumber(precision, (spare) => steps(wide, spare, ...operands));
      mpfr.mpfr_prec_round(wide, precision - 32, NEAREST);
      return mpfr.mpfr_set(result, wide, NEAREST);
    });
  };
}

const UNLIKE_MPFR: Record<string, Computation> = {
  ln: (result, x) => mpfr.mpfr_log(result, x, NEAREST),
  ln1p: (result, x) => mpfr.mpfr_log1p(result, x, NEAREST),
  lnGamma: (result, x) => mpfr.mpfr_lgamma(result, signCell, x, NEAREST),
  log: composite((wide, spare, x, base) => {
    mpfr.mpfr_log(wide, x, NEAREST);
    mpfr.mpfr_log(spare, base, NEAREST);
    mpfr.mpfr_div(wide, wide, spare, NEAREST);
  }),
  toDegrees: composite((wide, spare, x) => {
    mpfr.mpfr_const_pi(spare, NEAREST);
    mpfr.mpfr_mul_ui(wide, x, 180, NEAREST);
    mpfr.mpfr_div(wide, wide, spare, NEAREST);
  }),
  toRadians: composite((wide, spare, x) => {
    mpfr.mpfr_const_pi(spare, NEAREST);
    mpfr.mpfr_mul(wide, x, spare, NEAREST);
    mpfr.mpfr_div_ui(wide, wide, 180, NEAREST);
  }),
};

/** The math function of this name on MPFR numbers of any precision. `powi` takes its integer as an MPFR number too. */
export function mathComputation(name: string): Computation {
  const operation = mpfr[`mpfr_${name === "powi" ? "pow" : name}` as keyof typeof mpfr] as Computation;
  return UNLIKE_MPFR[name] ?? ((result, ...operands) => operation(result, ...operands, NEAREST));
}

/** The math function of this name, correctly rounded in a format. `powi` takes its integer as it is. */
export function mathReference(layout: Layout, name: string): (...operands: bigint[]) => bigint {
  const oracle = new Oracle(layout);
  if (name === "powi") {
    return (x, n) => oracle.compute((result, base) => mpfr.mpfr_pow_si(result, base, Number(n), NEAREST), [x]);
  }
  const computation = mathComputation(name);
  return (...operands) => oracle.compute(computation, operands);
}

/** As `mathReference`, but quicker, on the doubles that are values of a format of 64 bits or fewer. */
export function numberReference(layout: Layout, name: string): (...operands: number[]) => number {
  const oracle = new Oracle(layout);
  const computation = mathComputation(name);
  const result = allocate(layout.precision);
  const registers = [allocate(53), allocate(53)];
  const [leastNormal, overflow] = [2 ** (1 - layout.bias), 2 ** (layout.bias + 1)];
  return (...operands) => {
    const pointers = registers.slice(0, operands.length);
    operands.forEach((x, index) => mpfr.mpfr_set_d(pointers[index], x, NEAREST));
    computation(result, ...pointers);
    const value = mpfr.mpfr_get_d(result, NEAREST);
    if (Math.abs(value) > leastNormal && Math.abs(value) < overflow) return value;

    // Only near the ends of the range does the format's exponent matter.
    const pattern = oracle.compute((target) => computation(target, ...pointers), []);
    return mpfr.mpfr_get_d(oracle.load([pattern])[0], NEAREST);
  };
}

/** The sign that goes with `lnGamma` of a pattern: that of Γ, or 1 where Γ has none. */
export function gammaSign(oracle: Oracle, x: bigint): number {
  oracle.compute(UNLIKE_MPFR.lnGamma, [x]);
  const sign = mpfr.memView.getInt32(signCell, true);
  // MPFR leaves the sign unspecified where Γ is NaN.
  return oracle.layout.isNaN(oracle.call("gamma", x)) ? 1 : sign;
}
