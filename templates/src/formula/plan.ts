// A program whose numerals and names have their meanings in this precision.
import type * as syntax from "@binade/formula-language";
import { parse } from "../main/text/index.js";
import { eq } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { TWO } from "../shared/limits.js";
import { CONSTANTS, FUNCTIONS } from "./vocabulary.js";

/** The parser has checked the operands. */
export type Operation = (...operands: unknown[]) => unknown;

/** A call, with the function that it calls. */
export interface Call extends syntax.Call {
  readonly run: Operation;
}

export type Step = Call | syntax.Choice<Step>;
export type Block = syntax.Block<Step>;

/** What every way of running a formula starts from. */
export interface Plan extends syntax.Program<Step> {
  /** What is known before a call, by its slot. */
  readonly values: ReadonlyMap<number, unknown>;
}

/** How a formula's function meets its caller. */
export interface Boundary {
  /** The Float that an argument stands for. It throws if there is none. */
  readonly admit: (value: unknown, index: number) => Float;
  /** The key of each result, if they are given as a record. */
  readonly keys?: readonly string[] | undefined;
}

/** The plan of `program`. */
export function link(program: syntax.Program): Plan {
  const values = new Map<number, Float>();
  const integers = new Map<number, number>();

  function linkCall(call: syntax.Call): Call {
    const [first, second] = call.operands;
    const run = FUNCTIONS[call.name] as Operation;
    const integer = integers.get(second);
    if (integer !== undefined) return { ...call, operands: [first], run: (x) => run(x, integer) };

    // Each is the exact square rounded once, and they agree on the zeros, the infinities and NaN.
    const exponent = values.get(second);
    const isSquare = call.name === "pow" && exponent !== undefined && eq(exponent, TWO);
    return isSquare ? linkCall({ ...call, name: "mul", operands: [first, first] }) : { ...call, run };
  }

  function linkSteps(steps: readonly syntax.Step[]): Step[] {
    const linked: Step[] = [];
    for (const step of steps) {
      if (step.kind === "numeral") values.set(step.slot, parse(step.text));
      else if (step.kind === "constant") values.set(step.slot, CONSTANTS[step.name]);
      else if (step.kind === "integer") integers.set(step.slot, step.value);
      else if (step.kind === "call") linked.push(linkCall(step));
      else linked.push({ ...step, ifTrue: linkBlock(step.ifTrue), ifFalse: linkBlock(step.ifFalse) });
    }
    return linked;
  }

  const linkBlock = ({ steps, result }: syntax.Block): Block => ({ steps: linkSteps(steps), result });

  return { ...program, steps: linkSteps(program.steps), values };
}
