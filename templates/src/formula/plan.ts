// A program whose numerals and names have their meanings for one kind of value.
import type * as syntax from "@binade/formula-language";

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
  /** The value that an argument stands for. It throws if there is none. */
  readonly admit: (value: unknown, index: number) => unknown;
  /** The key of each result, if they are given as a record. */
  readonly keys?: readonly string[] | undefined;
}

/** What the numerals, and the names of a vocabulary, mean for values of the type `V`. */
export interface Meanings<V> {
  readonly numeral: (text: string) => V;
  readonly constants: Readonly<Record<string, V>>;
  /** With those of the operators, and "not". */
  readonly functions: Readonly<Record<string, (...operands: never[]) => unknown>>;
  /** What a minus sign makes of a numeral or a constant, if that is not what `neg` does. */
  readonly signed?: (value: V) => V;
  /** The quicker `call` that gives the same as `pow` of the slot `base`, for a known exponent that `isTwo`. */
  readonly squaring?: {
    readonly isTwo: (exponent: V) => boolean;
    readonly call: (base: number) => Pick<Call, "name" | "operands">;
  };
}

/** The plan of `program`. */
export function link<V>(program: syntax.Program, meanings: Meanings<V>): Plan {
  const { numeral, constants, functions, signed, squaring } = meanings;
  const values = new Map<number, V>();
  const integers = new Map<number, number>();

  function linkCall(call: syntax.Call): Call {
    const [first, second] = call.operands;
    const run = functions[call.name] as Operation;
    const integer = integers.get(second);
    if (integer !== undefined) return { ...call, operands: [first], run: (x) => run(x, integer) };

    const exponent = values.get(second);
    const isSquare =
      squaring !== undefined && call.name === "pow" && exponent !== undefined && squaring.isTwo(exponent);
    return isSquare ? linkCall({ ...call, ...squaring.call(first) }) : { ...call, run };
  }

  function linkSteps(steps: readonly syntax.Step[]): Step[] {
    const linked: Step[] = [];
    for (const step of steps) {
      if (step.kind === "numeral") values.set(step.slot, numeral(step.text));
      else if (step.kind === "constant") values.set(step.slot, constants[step.name]);
      else if (step.kind === "integer") integers.set(step.slot, step.value);
      else if (step.kind === "choice") {
        linked.push({ ...step, ifTrue: linkBlock(step.ifTrue), ifFalse: linkBlock(step.ifFalse) });
      } else {
        const known = step.name === "neg" ? values.get(step.operands[0]) : undefined;
        if (signed !== undefined && known !== undefined) values.set(step.slot, signed(known));
        else linked.push(linkCall(step));
      }
    }
    return linked;
  }

  const linkBlock = ({ steps, result }: syntax.Block): Block => ({ steps: linkSteps(steps), result });

  return { ...program, steps: linkSteps(program.steps), values };
}
