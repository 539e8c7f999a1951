// One run through a formula, with a given number of bits.
import type { Block, Choice, Program, Step } from "@binade/formula-language";
import { type Condition, CONDITIONS, not } from "./conditions.js";
import { definitionOf } from "./definitions.js";
import { either, enclose, type Enclosure, hull, isPoint, NoTrueValue, Unknown } from "./enclosure.js";
import { of } from "./fraction.js";
import { numeral, operate } from "./operations.js";
import { boundsAt } from "./points.js";
import { shapeOf } from "./ranges.js";
import { RATIONAL } from "./rational.js";

/** An `Unknown` spoils only the steps that use it. */
type Value = Enclosure | Condition | Unknown;

export class OutOfTime extends Error {}

export class Pass {
  /** The first step that could have gone either way: a function's name, or "a comparison". */
  undecided: string | undefined;
  readonly #bits: number;
  readonly #deadline: number;

  constructor(bits: number, deadline: number) {
    this.#bits = bits;
    this.#deadline = deadline;
  }

  /** The last result of `program`. */
  run({ steps, results }: Program, operands: readonly Value[] = []): Value {
    return this.#block({ steps, result: results[results.length - 1] }, [...operands]);
  }

  #block({ steps, result }: Block, slots: Value[]): Value {
    for (const step of steps) {
      if (Date.now() > this.#deadline) throw new OutOfTime();
      try {
        slots[step.slot] = this.#step(step, slots);
      } catch (error) {
        if (!(error instanceof Unknown)) throw error;
        slots[step.slot] = error;
      }
    }
    return slots[result];
  }

  #step(step: Step, slots: Value[]): Value {
    switch (step.kind) {
      case "numeral":
        return numeral(step.text, this.#bits);
      case "integer":
        return enclose(of(BigInt(step.value)), this.#bits);
      case "constant":
        return step.name === "PI" ? hull(boundsAt("pi", [], this.#bits)) : this.#call(step.name, []);
      case "call": {
        const operands = step.operands.map((slot) => slots[slot]);
        return operands.find((operand) => operand instanceof Unknown) ?? this.#call(step.name, operands);
      }
      case "choice":
        return this.#choose(step, slots);
    }
  }

  #call(name: string, values: readonly Value[]): Value {
    if (name === "not") return not(values[0] as Condition);
    const operands = values as Enclosure[];

    const definition = definitionOf(name);
    if (definition !== undefined) {
      const earlier = this.undecided;
      const value = this.run(definition, operands);
      if (this.undecided !== earlier) this.undecided = name;
      return value;
    }

    const test = CONDITIONS[name];
    if (test !== undefined) {
      const condition = test(...operands);
      if (condition === undefined) this.undecided ??= operands.length === 2 ? "a comparison" : name;
      return condition;
    }

    const shape = shapeOf(name);
    if (shape === undefined && RATIONAL[name] === undefined) throw new NoTrueValue(`${name} depends on the precision`);
    const result = operate(name, operands, this.#bits);
    if (shape?.kind === "steps" && !result.fraction && !isPoint(result)) this.undecided ??= name;
    return result;
  }

  /** Where the condition is undecided, the value is that of one branch or the other. */
  #choose({ condition, ifTrue, ifFalse }: Choice<Step>, slots: Value[]): Value {
    const known = slots[condition];
    if (known instanceof Unknown) return known;
    if (known !== undefined) return this.#block(known ? ifTrue : ifFalse, slots);

    const [a, b] = [ifTrue, ifFalse].map((branch) => {
      // A branch of && or || gives the condition itself.
      slots[condition] = branch === ifTrue;
      return this.#block(branch, slots);
    });
    slots[condition] = undefined;
    if (a instanceof Unknown || b instanceof Unknown) return new Unknown("a choice could go either way");
    if (typeof a === "object" && typeof b === "object") return either(a, b);
    return a === b ? a : undefined;
  }
}
