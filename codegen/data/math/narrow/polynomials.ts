// The polynomials of the narrow formats' math. They serve f32, and so every narrower format too.
import * as exact from "@binade/exact/internal";
import { type Approximation, checkError, evaluate, fit } from "../../../numerics/polynomial.js";
import { add, div, lift, mul, type Real, sqrt, sub, toDouble, WORKING } from "../../../numerics/real.js";

/** A polynomial to fit. Its bound is relative, and covers the rounding errors of Horner's rule too. */
interface Polynomial extends Omit<Approximation, "weight"> {
  /** What `f` is, for the generated comment. */
  readonly formula: string;
}

const [atan, erf, erfc, exp, expm1, ln, ln1p, sin] = (
  ["atan", "erf", "erfc", "exp", "expm1", "ln", "ln1p", "sin"] as const
).map((name) => lift(exact[name]));
const lnGamma = lift((x, format) => exact.lnGamma(x, format)[0]);
const PI = exact.pi(WORKING);
const LN_2 = ln(2);

/** The constant term of Stirling's series. */
export const HALF_LN_TAU: Real = div(ln(mul(2, PI)), 2);

/** For an odd function `f`, the function that takes x² to `f(x) / x`. */
function overRoot(f: (x: Real) => Real): (square: Real) => Real {
  return (square) => div(f(sqrt(square)), sqrt(square));
}

function erfcFactor(z: Real): Real {
  const x = div(mul(3, add(1, z)), sub(1, z));
  return mul(add(x, 3), mul(exp(mul(x, x)), erfc(x)));
}

function stirlingRest(inverse: Real): Real {
  const x = div(1, inverse);
  return sub(add(lnGamma(x), x), add(mul(sub(x, 0.5), ln(x)), HALF_LN_TAU));
}

const POLYNOMIALS: readonly Polynomial[] = [
  {
    name: "exp2Series",
    formula: "(2^x - 1) / x",
    f: (x) => div(expm1(mul(x, LN_2)), x),
    interval: [-1 / 64, 1 / 64],
    degree: 4,
    log2Bound: -46,
  },
  {
    name: "log2Series",
    formula: "log2(1 + x) / x",
    f: (x) => div(ln1p(x), mul(x, LN_2)),
    interval: [-1 / 192, 1 / 192],
    degree: 5,
    log2Bound: -51.5,
  },
  {
    name: "sinPiSeries",
    formula: "sin(π √x) / √x",
    f: overRoot((x) => sin(mul(PI, x))),
    interval: [0, 0.251],
    degree: 7,
    log2Bound: -49,
  },
  {
    name: "atanSeries",
    formula: "atan(√x) / √x",
    f: overRoot(atan),
    interval: [0, 1 / 4096],
    degree: 2,
    log2Bound: -43.5,
  },
  {
    name: "erfSeries",
    formula: "erf(√x) / √x",
    f: overRoot(erf),
    interval: [0, 1],
    degree: 10,
    log2Bound: -47,
  },
  {
    name: "erfcSeries",
    formula: "(t + 3) exp(t²) erfc(t), where x is (t - 3) / (t + 3),",
    f: erfcFactor,
    interval: [-0.5, 0.572],
    degree: 13,
    log2Bound: -43,
  },
  {
    name: "lnGammaSeries",
    formula: "ln Γ(2 + x) / x",
    f: (x) => div(lnGamma(add(2, x)), x),
    interval: [-0.5, 0.5],
    degree: 14,
    log2Bound: -45,
  },
  {
    name: "stirlingSeries",
    formula: "t (ln Γ(t) - (t - ½) ln t + t - ½ ln 2π), where x is 1 / t²,",
    f: overRoot(stirlingRest),
    interval: [0, 1 / 256],
    degree: 2,
    log2Bound: -35,
  },
];

/** The term of degree n goes through 2n + 1 roundings. Their effect is greatest at an end of each interval above. */
function hornerError(coefficients: readonly number[], x: number): number {
  const weights = coefficients.map((coefficient, power) => (2 * power + 1) * Math.abs(coefficient));
  return Math.abs(toDouble(div(evaluate(weights, Math.abs(x)), evaluate(coefficients, x)))) * 2 ** -53;
}

function horner([first, ...rest]: readonly number[]): string {
  return rest.length === 0 ? String(first) : `${first} + x * (${horner(rest)})`;
}

function fitted(polynomial: Polynomial): Polynomial & { code: string } {
  const target: Approximation = { ...polynomial, weight: (_, y) => 1 / y };
  const coefficients = fit(target);
  const rounding = Math.max(...target.interval.map((x) => hornerError(coefficients, x)));
  checkError({ ...target, log2Bound: Math.log2(2 ** target.log2Bound - rounding) }, coefficients);
  return { ...polynomial, code: horner(coefficients) };
}

let polynomials: unknown;

/** Each polynomial with its source text. */
export default function fitAll(): unknown {
  return (polynomials ??= POLYNOMIALS.map(fitted));
}
