// The polynomials of the narrow formats' math. They serve f32, and so every narrower format too.
import * as exact from "@binade/exact/internal";
import { stirlingDerivatives, taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { type Approximation, relative } from "../../../numerics/proof.js";
import { add, div, lift, mul, type Real, sqrt, sub, WORKING } from "../../../numerics/real.js";

/** A polynomial to fit. Its bound is relative, and covers the rounding errors of its evaluation too. */
interface Polynomial extends Omit<Approximation, "evaluation" | "scale"> {
  /** What `f` is, for the generated comment. */
  readonly formula: string;
}

const [asin, atan, atanh, cbrt, erf, erfc, exp, expm1, gamma, ln, sin] = (
  ["asin", "atan", "atanh", "cbrt", "erf", "erfc", "exp", "expm1", "gamma", "ln", "sin"] as const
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
    derivatives: taylorUnder(1),
    interval: [-1 / 64, 1 / 64],
    degree: 4,
    log2Bound: -46,
  },
  {
    name: "log2Series",
    formula: "log2((1 + √x) / (1 - √x)) / √x",
    f: overRoot((x) => div(mul(2, atanh(x)), LN_2)),
    derivatives: taylorUnder(3),
    interval: [0, 1 / 65536],
    degree: 2,
    log2Bound: -51.42,
  },
  {
    name: "cbrtSeries",
    formula: "∛(1 + x)",
    f: (x) => cbrt(add(1, x)),
    derivatives: taylorUnder(1),
    interval: [-1 / 128, 1 / 128],
    degree: 4,
    log2Bound: -43.5,
  },
  {
    name: "sinPiSeries",
    formula: "sin(π √x) / √x",
    f: overRoot((x) => sin(mul(PI, x))),
    // The greatest coefficient is π³ / 6.
    derivatives: taylorUnder(6),
    interval: [0, 0.251],
    degree: 6,
    log2Bound: -43.4,
  },
  {
    name: "atanSeries",
    formula: "atan(√x) / √x",
    f: overRoot(atan),
    derivatives: taylorUnder(1),
    interval: [0, 1 / 960],
    degree: 3,
    log2Bound: -49,
  },
  {
    name: "asinSeries",
    formula: "asin(√x) / √x",
    f: overRoot(asin),
    derivatives: taylorUnder(1),
    interval: [0, 0.25],
    degree: 10,
    log2Bound: -46,
  },
  {
    name: "erfSeries",
    formula: "erf(√x) / √x",
    f: overRoot(erf),
    // The coefficients are 2 / (√π n! (2n + 1)).
    derivatives: taylorUnder(2, 4),
    interval: [0, 1],
    degree: 10,
    log2Bound: -47,
  },
  {
    name: "erfcSeries",
    formula: "(t + 3) exp(t²) erfc(t), where x is (t - 3) / (t + 3),",
    f: erfcFactor,
    // For |x| < 1, t is in the right half-plane, where |exp(t²) erfc(t)| ≤ 1; and t + 3 is 6 / (1 - x).
    derivatives: taylorUnder(600, 0.99),
    interval: [-0.5, 0.572],
    degree: 13,
    log2Bound: -43,
  },
  {
    name: "gammaSeries",
    formula: "(Γ(2 + x) - 1) / x",
    f: (x) => div(sub(gamma(add(2, x)), 1), x),
    // For |z| = 1.5, |Γ(2 + z)| ≤ Γ(2 + Re z) ≤ Γ(3.5) < 3.5.
    derivatives: taylorUnder(3, 1.5),
    interval: [-0.5, 0.5],
    degree: 15,
    log2Bound: -44,
  },
  {
    name: "lnGammaSeries",
    formula: "ln Γ(2 + x) / x",
    f: (x) => div(lnGamma(add(2, x)), x),
    // The coefficients are 1 - γ, and then (ζ(n + 1) - 1) / (n + 1).
    derivatives: taylorUnder(1, 2),
    interval: [-0.5, 0.5],
    degree: 14,
    log2Bound: -45,
  },
  {
    name: "stirlingSeries",
    formula: "t (ln Γ(t) - (t - ½) ln t + t - ½ ln 2π), where x is 1 / t²,",
    f: overRoot(stirlingRest),
    derivatives: stirlingDerivatives,
    interval: [0, 1 / 256],
    degree: 2,
    log2Bound: -35,
  },
];

/** The powers of two below `count`: the exponents of x that Estrin's scheme multiplies by. */
function strides(count: number): number[] {
  return count > 1 ? [1, ...strides(count / 2).map((stride) => 2 * stride)] : [];
}

const powerName = (exponent: number): string => (exponent === 1 ? "x" : `x${exponent}`);

/** Estrin's scheme, `low(x) + x^n high(x)`. Its halves do not wait for each other, as the steps of Horner's rule do. */
function estrin(coefficients: readonly string[]): string {
  const stride = strides(coefficients.length).at(-1);
  if (stride === undefined) return coefficients[0];
  return `${estrin(coefficients.slice(0, stride))} + ${powerName(stride)} * (${estrin(coefficients.slice(stride))})`;
}

function fitted(polynomial: Polynomial): Polynomial & { coefficients: string[]; statements: string[] } {
  const names = Array.from({ length: polynomial.degree + 1 }, (_, n) => `c${n}`);
  const coefficients = fit({ ...polynomial, evaluation: evaluatedAs(estrin(names)), scale: relative }).map(String);
  const squarings = strides(coefficients.length / 2).map(
    (stride) => `const ${powerName(2 * stride)} = ${powerName(stride)} * ${powerName(stride)};`,
  );
  return { ...polynomial, coefficients, statements: [...squarings, `return ${estrin(coefficients)};`] };
}

let polynomials: unknown;

/** Each polynomial with its source text. */
export default function fitAll(): unknown {
  return (polynomials ??= POLYNOMIALS.map(fitted));
}
