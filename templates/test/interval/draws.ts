// Seeded intervals, around the places where functions go wrong.
import { MATH_NAMES, MathCases, takesInteger } from "@binade/oracle/math";
import { Random } from "@binade/oracle/random";
import { layout } from "../subject.js";
import { f, iv } from "./subject.js";

export const STEPS = ["floor", "ceil", "trunc", "round", "roundTiesEven"];
const ARITHMETIC = "add sub mul div neg abs recip square sqrt mulAdd min max".split(" ");

/** Every function from intervals to an interval that stands for one of real numbers. */
export const NAMES = [...ARITHMETIC, ...STEPS, ...MATH_NAMES];

const LANDMARKS = [
  ...[0, 0, 1, 1, 0.5, 1.5, 2, 2.5, 3, 1.4616321449683622, Infinity].map((x) => f.from(x)),
  ...[f.FRAC_PI_2, f.PI, f.TAU, f.MAX, f.MAX_SAFE_INTEGER, f.MIN_POSITIVE_SUBNORMAL],
];
const INTEGERS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 7, -7, 2 ** 31 - 1, -(2 ** 31)];

/** The value `count` steps above `x`. */
export function stepped(x, count) {
  return count === 0 ? x : stepped(count > 0 ? f.nextUp(x) : f.nextDown(x), count - Math.sign(count));
}

export class Draws {
  random;
  #name;
  #cases;

  constructor(name, seed) {
    this.#name = name;
    this.random = new Random(`${seed} ${name}`);
    this.#cases = new MathCases(layout, MATH_NAMES.includes(name) ? name : "cbrt", seed);
  }

  /** A value that is not NaN, and may be infinite. */
  value() {
    const { random } = this;
    const kind = random.pick(["landmark", "landmark", "landmark", "usual", "usual", "hard", "whole"]);
    const x = kind === "landmark" ? random.pick(LANDMARKS) : f.fromBits(this.#cases[kind]()[0]);
    if (f.isNaN(x)) return this.value();
    return kind === "hard" || random.integer(0, 2) > 0 ? x : f.neg(x);
  }

  /** An interval: a single number, a few steps, a few units, or anything. */
  interval() {
    const { random } = this;
    const x = this.value();
    const ends = random.pick([
      () => [x, x],
      () => [stepped(x, random.integer(-2, 0)), stepped(x, random.integer(0, 2))],
      () => [x, f.add(x, f.from(14 * random.fraction() ** 3 * random.pick([-1, 1])))],
      () => [x, this.value()],
      () => [x, this.value()],
    ])();
    const [lo, hi] = [f.min(...ends), f.max(...ends)];
    return f.eq(lo, hi) && f.isInfinite(lo) ? this.interval() : iv.between(lo, hi);
  }

  /** The operands of a call. */
  operands(draw = () => this.interval()) {
    if (takesInteger(this.#name)) return [draw(), this.random.pick(INTEGERS)];
    return Array.from({ length: iv[this.#name].length }, draw);
  }

  /** A finite value of `x`. */
  inside(x) {
    const [lo, hi] = [f.max(x.lo, f.MIN), f.min(x.hi, f.MAX)];
    const share = f.from(this.random.fraction());
    const point = this.random.boolean() ? this.value() : f.add(f.mul(lo, share), f.mul(hi, f.sub(f.ONE, share)));
    return f.clamp(point, lo, hi);
  }
}
