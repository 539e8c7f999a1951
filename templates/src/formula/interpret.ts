import type { Boundary, Call, Operation, Plan, Step } from "./plan.js";

/** A list of the operands would take longer to make than most functions take to run. */
function resultOf({ run, operands }: Call, slots: readonly unknown[]): unknown {
  if (operands.length === 1) return run(slots[operands[0]]);
  if (operands.length === 2) return run(slots[operands[0]], slots[operands[1]]);
  if (operands.length === 3) return run(slots[operands[0]], slots[operands[1]], slots[operands[2]]);
  return run(...operands.map((slot) => slots[slot]));
}

function execute(steps: readonly Step[], slots: unknown[]): void {
  for (const step of steps) {
    if (step.kind === "call") {
      slots[step.slot] = resultOf(step, slots);
    } else {
      const branch = slots[step.condition] ? step.ifTrue : step.ifFalse;
      execute(branch.steps, slots);
      slots[step.slot] = slots[branch.result];
    }
  }
}

/** Makes records with these keys, from what gives the value for the key at an index. */
export function recordMaker(keys: readonly string[]): (valueAt: (index: number) => unknown) => object {
  // A copy has every key as its own already, `__proto__` too.
  const blank: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, undefined]));
  return (valueAt) => {
    const record = { ...blank };
    for (let index = 0; index < keys.length; index++) record[keys[index]] = valueAt(index);
    return record;
  };
}

function knownSlots({ slotCount, values }: Plan): unknown[] {
  return Array.from({ length: slotCount }, (_, slot) => values.get(slot));
}

/** The first result of `plan`, as a function of one list of Floats. No stack limits the length of that. */
export function interpretOnList(plan: Plan): (operands: readonly unknown[]) => unknown {
  const afterParameters = knownSlots(plan).slice(plan.parameterCount);
  return (operands) => {
    const slots = operands.concat(afterParameters);
    execute(plan.steps, slots);
    return slots[plan.results[0]];
  };
}

/** The function that `plan` stands for, with no generated code. */
export function interpret(plan: Plan, { admit, keys }: Boundary): Operation {
  const { parameterCount, steps, results } = plan;
  const known = knownSlots(plan);
  const makeRecord = keys && recordMaker(keys);

  function formula(...operands: unknown[]): unknown {
    const slots = known.slice();
    for (let index = 0; index < parameterCount; index++) slots[index] = admit(operands[index], index);
    execute(steps, slots);
    return makeRecord ? makeRecord((index) => slots[results[index]]) : slots[results[0]];
  }
  return Object.defineProperty(formula, "length", { value: parameterCount });
}
