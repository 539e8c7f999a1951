// The polynomial of a stage. Its roundings are proved with those of the other steps, so only its fit is proved here.
import jsep from "jsep";
import { type Interval, taylorUnder } from "../numerics/derivatives.js";
import { interpolant } from "../numerics/polynomial.js";
import { evaluate, prove } from "../numerics/proof.js";
import { type Real, real, type RealLike, sub, toDouble } from "../numerics/real.js";

/** How many points give the estimate of the fit, which is then proved. */
const SAMPLES = 32;

/** A polynomial that stands for `f`, which has no Taylor coefficient over 1. */
export class Tail {
  readonly f: (x: Real) => RealLike;
  readonly interval: Interval;
  readonly degree: number;
  readonly coefficients: number[];

  constructor(f: (x: Real) => RealLike, interval: Interval, degree: number) {
    this.f = f;
    this.interval = interval;
    this.degree = degree;
    this.coefficients = interpolant(this).map(toDouble);
  }

  /** Its steps, in `x` and, if the stage has that at hand, in the `square` of x. */
  scheme(hasSquare: boolean): jsep.CoreExpression {
    const termsFrom = (first: number): string => {
      const [c0, c1, c2] = this.coefficients.slice(first);
      if (c1 === undefined) return `(${c0})`;
      if (!hasSquare) return `(${c0}) + x * (${termsFrom(first + 1)})`;
      return `(${c0}) + x * (${c1})${c2 === undefined ? "" : ` + square * (${termsFrom(first + 2)})`}`;
    };
    return jsep(termsFrom(0)) as jsep.CoreExpression;
  }

  /** A proved bound on its distance from `f`. */
  proveFit(name: string): number {
    const { f, interval, degree, coefficients } = this;
    const [low, high] = interval;
    const misses = Array.from({ length: SAMPLES }, (_, index) => {
      const x = real(low + ((high - low) * (index + 0.01)) / (SAMPLES - 0.98));
      return Math.abs(toDouble(sub(f(x), evaluate(coefficients, x))));
    });
    const log2Bound = Math.log2(1.1 * Math.max(...misses));
    prove({ name, f, interval, degree, derivatives: taylorUnder(1), evaluation: () => 0, log2Bound }, coefficients);
    return 2 ** log2Bound;
  }
}
