// The functions that gmp-wasm's MPFR lacks, as formulas in those that it has, with IEEE 754's special cases.
//
// Each step has over four times the result's precision, and is rounded to odd. So a step that is exact stays so, and a
// result a hair from a short number stays on its side of it. Each formula is arranged to keep such hairs.
import { allocate, type Modal, MODE, mpfr, nudgeOutwards, type Pointer, release } from "./mpfr.js";

/** The result of `mpfr_<name>`. Operands are MPFR numbers, or integers where that function takes one. */
type Step = (name: string, ...operands: number[]) => Pointer;

type Formula = (step: Step, ...operands: Pointer[]) => Pointer;

function modalOf(formula: Formula): Modal {
  return (mode) =>
    (result, ...operands) => {
      const precision = 4 * mpfr.mpfr_get_prec(result) + 128;
      const made: Pointer[] = [];
      const step: Step = (name, ...args) => {
        const value = allocate(precision);
        made.push(value);
        const operation = mpfr[`mpfr_${name}` as keyof typeof mpfr] as (...args: number[]) => number;
        if (operation(value, ...args, MODE.trunc) !== 0) nudgeOutwards(value, 1);
        return value;
      };
      const ternary = mpfr.mpfr_set(result, formula(step, ...operands), mode);
      made.forEach(release);
      return ternary;
    };
}

const toNumber = (x: Pointer): number => mpfr.mpfr_get_d(x, MODE.away);
const isSmall = (x: Pointer): boolean => Math.abs(toNumber(x)) < 0.5;
const isInteger = (x: Pointer): boolean => mpfr.mpfr_integer_p(x) !== 0;
const signOf = (x: Pointer): number => (mpfr.mpfr_signbit(x) ? -1 : 1);

/** Rounding the last 32 bits away lands on an exact result or a tie if there is one. No other result comes that near. */
const log: Formula = (step, x, base) => {
  const quotient = step("div", step("log", x), step("log", base));
  mpfr.mpfr_prec_round(quotient, mpfr.mpfr_get_prec(quotient) - 32, MODE.nearestEven);
  return quotient;
};

function powerLessOne(base: 2 | 10): Formula {
  return (step, x) => {
    if (!isSmall(x)) return step("sub_ui", step(`exp${base}`, x), 1);
    return step("expm1", step("mul", x, step("log", step("set_si", base))));
  };
}

function logOfOnePlus(base: 2 | 10): Formula {
  return (step, x) => {
    if (!isSmall(x)) return step(`log${base}`, step("add_ui", x, 1));
    return step("div", step("log1p", x), step("log", step("set_si", base)));
  };
}

const powr: Formula = (step, x, y) => {
  const exponent = step("mul", y, step("log", x));
  return mpfr.mpfr_nan_p(exponent) ? exponent : step("pow", step("abs", x), y);
};

const compound: Formula = (step, x, n) => {
  const base = step("add_ui", x, 1);
  return toNumber(base) < 0 ? step("set_d", NaN) : step("pow", base, n);
};

const rootn: Formula = (step, x, n) => {
  const root = step("rootn_ui", x, Math.abs(toNumber(n)));
  return toNumber(n) < 0 ? step("ui_div", 1, root) : root;
};

/** `sin`, `cos` or `tan` of `x` half turns. At multiples of a quarter, `exact` may give the result, from that count. */
function inHalfTurns(name: string, exact: (quarters: number, zero: number) => number | undefined): Formula {
  return (step, x) => {
    const rest = step("fmod", x, step("set_si", 2));
    const quarters = step("mul_ui", rest, 4);
    const known = isInteger(quarters) ? exact(toNumber(quarters) & 7, signOf(x) * 0) : undefined;
    return known === undefined ? step(name, step("mul", rest, step("const_pi"))) : step("set_d", known);
  };
}

const overPi: Formula = (step, angle) => step("div", angle, step("const_pi"));

const acosPi: Formula = (step, x) =>
  isSmall(x) ? step("d_sub", 0.5, overPi(step, step("asin", x))) : overPi(step, step("acos", x));

/** The angle is measured from the nearest axis. */
const atan2Pi: Formula = (step, y, x) => {
  const height = step("abs", y);
  let size: Pointer;
  if (mpfr.mpfr_cmpabs(y, x) > 0) {
    size = step("d_sub", 0.5, overPi(step, step("atan2", x, height)));
  } else {
    size = overPi(step, step("atan2", height, step("abs", x)));
    if (signOf(x) < 0) size = step("ui_sub", 1, size);
  }
  return step("copysign", size, y);
};

const BY_NAME: Record<string, Formula> = {
  exp2m1: powerLessOne(2),
  exp10m1: powerLessOne(10),
  log,
  log2p1: logOfOnePlus(2),
  log10p1: logOfOnePlus(10),
  powr,
  compound,
  rootn,
  rsqrt: (step, x) => step("ui_div", 1, step("sqrt", x)),
  sinPi: inHalfTurns("sin", (quarters, zero) => ({ 0: zero, 2: 1, 4: zero, 6: -1 })[quarters]),
  cosPi: inHalfTurns("cos", (quarters) => ({ 0: 1, 2: 0, 4: -1, 6: 0 })[quarters]),
  tanPi: inHalfTurns("tan", (quarters, zero) => [zero, 1, Infinity, -1, -zero, 1, -Infinity, -1][quarters]),
  asinPi: (step, x) => overPi(step, step("asin", x)),
  acosPi,
  atanPi: (step, x) => atan2Pi(step, x, step("set_si", 1)),
  atan2Pi,
  toDegrees: (step, x) => overPi(step, step("mul_ui", x, 180)),
  toRadians: (step, x) => step("div_ui", step("mul", x, step("const_pi")), 180),
};

/** The formulas, by the name of the function. */
export const FORMULAS: Partial<Record<string, Modal>> = Object.fromEntries(
  Object.entries(BY_NAME).map(([name, formula]) => [name, modalOf(formula)]),
);
