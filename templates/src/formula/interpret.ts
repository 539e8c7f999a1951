import type { Boundary, Operation, Plan, Step } from "./plan.js";

function execute(steps: readonly Step[], slots: unknown[]): void {
  for (const step of steps) {
    if (step.kind === "call") {
      slots[step.slot] = step.run(...step.operands.map((slot) => slots[slot]));
    } else {
      const branch = slots[step.condition] ? step.ifTrue : step.ifFalse;
      execute(branch.steps, slots);
      slots[step.slot] = slots[branch.result];
    }
  }
}

/** The function that `plan` stands for, with no generated code. */
export function interpret(plan: Plan, { admit, keys }: Boundary): Operation {
  const { parameterCount, steps, results } = plan;
  const known = Array.from({ length: plan.slotCount }, (_, slot) => plan.values.get(slot));

  function formula(...operands: unknown[]): unknown {
    const slots = known.slice();
    for (let index = 0; index < parameterCount; index++) slots[index] = admit(operands[index], index);
    execute(steps, slots);
    return keys ? Object.fromEntries(keys.map((key, index) => [key, slots[results[index]]])) : slots[results[0]];
  }
  return Object.defineProperty(formula, "length", { value: parameterCount });
}
