// One call of a formula on the machine: the arguments go in, it runs, and only the results become objects.
import { BYTES } from "../../shared/parameters.js";
import { type Assembly, assemble } from "../assemble.js";
import { startMachine } from "../machine.js";
import type { Boundary, Operation, Plan } from "../plan.js";
import { entries, routineOf } from "../routine.js";
import { driverOf } from "./driver.js";
import { load, storeAt } from "./registers.js";

let memory: Int32Array | undefined;

/** Leaving the machine for a function costs about what it saves on an operation. */
function isWorthIt({ instructions }: Assembly): boolean {
  const callOuts = instructions.filter(({ callOut }) => callOut !== undefined).length;
  return instructions.length - 1 - callOuts > callOuts;
}

/** The function that `plan` stands for, on the machine; or `undefined` if `plan` should run as it is. */
export function onMachine(plan: Plan, boundary: Boundary): Operation | undefined {
  const machine = startMachine();
  if (machine === null) return undefined;
  const assembly = assemble(machine, plan, false);
  if (!isWorthIt(assembly)) return undefined;

  const words = (memory ??= new Int32Array(machine.buffer));
  const routine = routineOf(machine, assembly, 1, ({ run, operands, result }, base) => {
    const value = run(...operands.map((register) => load(words, base, register * BYTES)));
    storeAt(words, result * BYTES)(base, value, entries.count);
  });
  if (routine === undefined) return undefined;

  return driverOf({
    ...boundary,
    routine,
    words,
    stores: assembly.inputs.map((register) => storeAt(words, register * BYTES)),
    outputs: assembly.outputs.map((register) => register * BYTES),
  });
}
