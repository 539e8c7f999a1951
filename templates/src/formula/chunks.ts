// A formula over arrays on the machine. Each chunk passes through all of its steps before the next is read.
import { type Column, copyResults, forEachChunk } from "@binade/memory";
import { mapColumns } from "../array/produce.js";
import { tryMath } from "../array/shortcuts.js";
import { BYTES } from "../shared/parameters.js";
import { assemble } from "./assemble.js";
import { startMachine } from "./machine.js";
import type { Plan } from "./plan.js";
import { routineOf } from "./routine.js";

/** What the registers take together, unless there are very many. A chunk then stays in the cache. */
const WORKING_BYTES = 65536;

/** Every vector has a whole number of these, so a loop may run past the last element. */
const LANE_MULTIPLE = 4;

/** Fills `output` from `inputs`, of which at least one is a whole array. */
export type Fill = (inputs: readonly Column[], output: Column) => void;

/** What fills an array by `plan`, or `undefined` where the machine cannot run it. */
export function inChunks(plan: Plan): Fill | undefined {
  const machine = startMachine();
  if (machine === null) return undefined;

  const assembly = assemble(machine, plan, true);
  const laneBytes = machine.exports.LANE_BYTES.value;
  const fitting = Math.floor(WORKING_BYTES / (assembly.registerCount * laneBytes * LANE_MULTIPLE));
  const lanes = Math.max(fitting, 1) * LANE_MULTIPLE;

  const elementsOf = (base: number, register: number, count: number): Uint8Array =>
    new Uint8Array(machine.buffer, base + register * lanes * laneBytes, count * BYTES);

  const routine = routineOf(machine, assembly, lanes, ({ run, operands, result, mask }, base, count) => {
    const column = (register: number): Column => ({ bytes: elementsOf(base, register, count), size: BYTES });
    // Math never throws, so it needs no mask.
    if (tryMath(run, column(operands[0]), column(result))) return;
    mapColumns(run, operands.map(column), column(result), mask === undefined ? mask : column(mask));
  });
  if (routine === undefined) return undefined;

  return (inputs, output) => {
    const base = routine.enter();
    const operands = assembly.inputs.map((register) => elementsOf(base, register, lanes));
    const result = elementsOf(base, assembly.outputs[0], lanes);
    forEachChunk({ exports: machine.exports, operands, result }, inputs, BYTES, (count, first) => {
      routine.run(base, count);
      copyResults(result, output, count, first);
    });
  };
}
