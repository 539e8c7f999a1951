// The math functions as MPFR has them, from bit patterns to bit patterns.
import type { Layout } from "./layout.js";
import { FORMULAS } from "./math-formulas.js";
import { allocate, type Computation, type Modal, MODE, mpfr, Oracle, type Rounding } from "./mpfr.js";

const NEAREST = MODE.nearestEven;
const signCell = mpfr.malloc(4);

const MPFR_NAMES: Record<string, string> = { ln: "log", ln1p: "log1p", powi: "pow" };

const lnGamma: Modal = (mode) => (result, x) => mpfr.mpfr_lgamma(result, signCell, x, mode);

/** The math function of this name on MPFR numbers of any precision. An integer operand is an MPFR number too. */
export function mathModal(name: string): Modal {
  if (name === "lnGamma") return lnGamma;
  const operation = mpfr[`mpfr_${MPFR_NAMES[name] ?? name}` as keyof typeof mpfr] as Computation;
  return (
    FORMULAS[name] ??
    ((mode) =>
      (result, ...operands) =>
        operation(result, ...operands, mode))
  );
}

/** As `mathModal`, rounded to nearest. */
export function mathComputation(name: string): Computation {
  return mathModal(name)(NEAREST);
}

/** A math function in one format. */
export interface Reference {
  /** The correctly rounded result of a case. */
  readonly nearest: (...operands: bigint[]) => bigint;
  /** The same in each rounding. */
  readonly each: (...operands: bigint[]) => Record<Rounding, bigint>;
}

/** The math function of this name on patterns. If it `takesInteger`, its second operand is that integer itself. */
export function mathReference(layout: Layout, name: string, takesInteger: boolean): Reference {
  const oracle = new Oracle(layout);
  const modal = mathModal(name);
  if (!takesInteger) {
    return {
      nearest: (...operands) => oracle.compute(modal(NEAREST), operands),
      each: (...operands) => oracle.computeEach(modal, operands),
    };
  }

  const integer = allocate(32);
  function withInteger(n: bigint): Modal {
    mpfr.mpfr_set_si(integer, Number(n), NEAREST);
    return (mode) => (result, x) => modal(mode)(result, x, integer);
  }
  return {
    nearest: (x, n) => oracle.compute(withInteger(n)(NEAREST), [x]),
    each: (x, n) => oracle.computeEach(withInteger(n), [x]),
  };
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
  oracle.compute(lnGamma(NEAREST), [x]);
  const sign = mpfr.memView.getInt32(signCell, true);
  // MPFR leaves the sign unspecified where Γ is NaN.
  return oracle.layout.isNaN(oracle.call("gamma", x)) ? 1 : sign;
}
