// A plan as JavaScript, which the engine optimises like the nested calls. The source is made of fixed words and numbers
// alone: every value, function and key reaches it as an argument, so nothing that the caller wrote becomes code.
import { fromNumber } from "../shared/backend/index.js";
import { NAME } from "../shared/format.js";
import type { Block, Boundary, Call, Operation, Plan, Step } from "./plan.js";

/** Each slot is a local variable. Engines do not optimise a longer function, and have no stack for a very long one. */
const MOST_SLOTS = 2000;

/** By name, the functions that are an operator of JavaScript and then `fromNumber`. */
export type Operators = ReadonlyMap<string, string>;

let isForbidden = false;
let functionCount = 0;

/** The source of the formula's function. `bind` gives the name under which it will find a value. */
function sourceOf(
  plan: Plan,
  { admit, keys }: Partial<Boundary>,
  operators: Operators | undefined,
  bind: (value: unknown) => string,
): string {
  const known = new Map(Array.from(plan.values, ([slot, value]) => [slot, bind(value)]));
  const nameOf = (slot: number): string => known.get(slot) ?? `slot${slot}`;

  function expression({ name, run, operands }: Call): string {
    const operator = operators?.get(name);
    const names = operands.map(nameOf);
    return operator ? `${bind(fromNumber)}(${names.join(` ${operator} `)})` : `${bind(run)}(${names.join(", ")})`;
  }

  function branch({ steps, result }: Block, target: string): string {
    return `{\n${steps.map(statement).join("")}${target} = ${nameOf(result)};\n}`;
  }

  function statement(step: Step): string {
    const target = nameOf(step.slot);
    if (step.kind === "call") return `var ${target} = ${expression(step)};\n`;
    const branches = `${branch(step.ifTrue, target)} else ${branch(step.ifFalse, target)}`;
    return `var ${target};\nif (${nameOf(step.condition)}) ${branches}\n`;
  }

  const parameters = Array.from({ length: plan.parameterCount }, (_, slot) => nameOf(slot));
  const checks =
    admit === undefined ? [] : parameters.map((name, index) => `${name} = ${bind(admit)}(${name}, ${index});\n`);
  const results = plan.results.map(nameOf);
  const result = keys ? `{ ${keys.map((key, index) => `[${bind(key)}]: ${results[index]}`).join(", ")} }` : results[0];
  const body = `${checks.join("")}${plan.steps.map(statement).join("")}return ${result};`;
  return `function formula(${parameters.join(", ")}) {\n${body}\n}`;
}

/** The function that `plan` stands for, or `undefined` if it is too long or the engine will not compile text. */
export function generate(plan: Plan, boundary: Partial<Boundary>, operators?: Operators): Operation | undefined {
  if (isForbidden || plan.slotCount + plan.results.length > MOST_SLOTS) return undefined;

  const names: string[] = [];
  const values: unknown[] = [];
  const source = sourceOf(plan, boundary, operators, (value) => {
    names.push(`bound${values.push(value)}`);
    return names[names.length - 1];
  });
  try {
    // The comment keeps formulas of one shape from sharing their code, and with it what the engine learns of their calls.
    return new Function(...names, `"use strict"; /* ${NAME} ${functionCount++} */ return ${source};`)(...values);
  } catch (error) {
    // A content security policy reports each attempt, so there is only one. But a full stack is no policy.
    isForbidden = !(error instanceof RangeError);
    return undefined;
  }
}
