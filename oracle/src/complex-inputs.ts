// Finite complex operands, as patterns, aimed at the places where a part cancels or is a hair from a tie.
import { Inputs } from "./inputs.js";
import type { Layout } from "./layout.js";
import { MODE, mpfr, Oracle } from "./mpfr.js";

/** A seeded source of operands whose exponents stay within `reach`, as far as the format goes. */
export class ComplexInputs {
  readonly #inputs: Inputs;
  readonly #oracle: Oracle;
  readonly #reach: number;

  constructor(layout: Layout, seed: string, reach: number) {
    this.#inputs = new Inputs(layout, seed);
    this.#oracle = new Oracle(layout);
    this.#reach = Math.min(reach, layout.bias + layout.precision);
  }

  #signed(pattern: bigint): bigint {
    return this.#inputs.random.boolean() ? pattern ^ this.#inputs.layout.signBit : pattern;
  }

  #ratio(above: number, below: number): bigint {
    return this.#oracle.parse(String(above / below));
  }

  #part(): bigint {
    const inputs = this.#inputs;
    const { layout, random } = inputs;
    return random.pick([
      () => inputs.near(0, 3),
      () => inputs.near(0, 3),
      () => inputs.near(0, 12),
      () => inputs.near(0, this.#reach),
      () => inputs.near(-layout.precision, layout.precision),
      () => inputs.near(random.pick([-1, 1]) * this.#reach, 3),
      () => this.#signed(this.#ratio(random.integer(0, 16), 4)),
      () => this.#signed(layout.one + BigInt(random.integer(-2, 2))),
      () => this.#signed(random.pick([0n, layout.one])),
    ])();
  }

  /** One operand. Some lie on the unit circle, on a diagonal, or a right angle up. None is zero. */
  operand(): bigint[] {
    const { layout, random } = this.#inputs;
    const first = this.#part();
    const turns = random.integer(1, 9);
    const rightAngles = (result: number): number => {
      mpfr.mpfr_const_pi(result, MODE.nearestEven);
      return mpfr.mpfr_mul_d(result, result, turns / 2, MODE.nearestEven);
    };
    const parts = random.pick([
      () => [first, this.#part()],
      () => [first, this.#part()],
      () => [first, this.#part()],
      () => [this.#inputs.near(0, 2), this.#inputs.near(0, 2)],
      () => ["cos", "sin"].map((name) => this.#oracle.call(name, first)),
      () => [first, this.#signed(first)],
      () => [first, this.#oracle.compute(rightAngles, [])],
    ])();
    if (parts.every((part) => layout.magnitude(part) === 0n)) return this.operand();
    return random.boolean() ? parts : parts.reverse();
  }

  /** Two operands whose product or quotient often lies on or near an axis. */
  #related(): bigint[] {
    const { layout, random } = this.#inputs;
    const z = this.operand();
    if (random.boolean()) return [...z, ...this.operand()];
    const nudge = (part: bigint): bigint => (layout.magnitude(part) > 1n ? part - BigInt(random.integer(0, 1)) : part);
    const w = z.map((part) => this.#signed(nudge(part)));
    return [...z, ...(random.boolean() ? w : w.reverse())];
  }

  /** The parts of the operands of the function `name`. */
  case(name: string): bigint[] {
    const inputs = this.#inputs;
    const { random } = inputs;
    if (name === "mul" || name === "div") return this.#related();
    if (name === "mulAdd") return [...this.#related(), ...this.operand()];
    if (name === "powi") return [...this.operand(), this.#signed(this.#ratio(random.integer(1, 12), 1)), 0n];
    if (name !== "pow") return this.operand();
    const real = random.pick([this.#part(), inputs.near(0, 2), this.#signed(this.#ratio(random.integer(1, 24), 8))]);
    return [...this.operand(), real, random.pick([0n, inputs.near(0, 2), this.#part()])];
  }
}
