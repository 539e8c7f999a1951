// One call of a formula on the machine: the arguments go in, it runs, and only the results become objects.
import { BYTES } from "../../shared/parameters.js";
import { type Assembly, assemble } from "../assemble.js";
import { startMachine } from "../machine.js";
import type { Call, Operation, Plan } from "../plan.js";
import { routineOf } from "../routine.js";
import { load, store } from "./registers.js";

let memory: Int32Array | undefined;

/** Leaving the machine for a function costs about what it saves on an operation. */
function isWorthIt({ instructions }: Assembly): boolean {
  const callOuts = instructions.filter(({ callOut }) => callOut !== undefined).length;
  return instructions.length - 1 - callOuts > callOuts;
}

/** A plan with the results of `plan`, whose steps only drive the machine; or `undefined` if `plan` should run as it is. */
export function onMachine(plan: Plan): Plan | undefined {
  const machine = startMachine();
  if (machine === null) return undefined;
  const assembly = assemble(machine, plan, false);
  if (!isWorthIt(assembly)) return undefined;

  const words = (memory ??= new Int32Array(machine.buffer));
  const routine = routineOf(machine, assembly, 1, ({ run, operands, result }, base) => {
    store(words, base, result * BYTES, run(...operands.map((register) => load(words, base, register * BYTES))));
  });
  if (routine === undefined) return undefined;

  const values = new Map<number, unknown>();
  const steps: Call[] = [];
  let slotCount = plan.parameterCount;

  function known(value: unknown): number {
    values.set(slotCount, value);
    return slotCount++;
  }

  function call(run: (...operands: never[]) => unknown, ...operands: number[]): number {
    steps.push({ kind: "call", slot: slotCount, name: run.name, run: run as Operation, operands });
    return slotCount++;
  }

  const wordsSlot = known(words);
  const base = call(routine.enter);
  assembly.inputs.forEach((register, slot) => call(store, wordsSlot, base, known(register * BYTES), slot));
  call(routine.run, base, known(1));
  const results = assembly.outputs.map((register) => call(load, wordsSlot, base, known(register * BYTES)));
  return { parameterCount: plan.parameterCount, slotCount, steps, results, values };
}
