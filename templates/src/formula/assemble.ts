// A plan as instructions for the machine. Each slot is a register, and none is written twice.
//
// A choice runs each branch under a mask, the condition of the lanes that take it, and skips a branch that none takes.
// Arithmetic ignores the mask, since it cannot fail. A function that the machine lacks is called only where it holds.
import { FUNCTIONS } from "@binade/formula-language";
import { eq, frexp, isNormal, recip } from "../index.js";
import type { Float } from "../shared/float.js";
import { HALF, ONE, ZERO } from "../shared/limits.js";
import { BYTES } from "../shared/parameters.js";
import type { Machine } from "./machine.js";
import type { Block, Call, Plan, Step } from "./plan.js";

/** A call for which the machine stops. Its operands, result and mask are registers. */
export interface CallOut {
  readonly run: (...operands: Float[]) => Float;
  readonly operands: readonly number[];
  readonly result: number;
  readonly mask: number | undefined;
}

/** One instruction. */
export interface Instruction {
  readonly name: string;
  /** The result's, and then the operands'. */
  readonly registers: readonly number[];
  /** For a `skip`, how many instructions it passes over. */
  skipped?: number;
  /** For a `stop` that is not the last, what to do before going on. */
  readonly callOut?: CallOut;
}

/** A formula for the machine. */
export interface Assembly {
  readonly instructions: readonly Instruction[];
  readonly registerCount: number;
  /** What registers hold from the start. */
  readonly constants: ReadonlyMap<number, Float>;
  /** The registers that the caller fills, and those that it reads. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

/** Whether `x` is a power of two, and both it and its reciprocal are normal. */
function isPowerOfTwo(x: Float): boolean {
  return isNormal(x) && eq(frexp(x)[0], HALF) && isNormal(recip(x));
}

/** The function of `call`, with 1 and 0 for true and false. */
function givingFloats({ name, run }: Call): CallOut["run"] {
  return FUNCTIONS.get(name)?.gives === "condition" ? (x) => (run(x) ? ONE : ZERO) : (run as CallOut["run"]);
}

/** `instructions` without each `decode` whose result nothing reads. */
function withoutIdleDecodes(instructions: readonly Instruction[], outputs: readonly number[]): Instruction[] {
  const read = new Set([...outputs, ...instructions.flatMap(({ registers }) => registers.slice(1))]);
  const isNeeded = ({ name, registers }: Instruction): boolean => name !== "decode" || read.has(registers[0]);
  instructions.forEach((each, index) => {
    if (each.skipped) each.skipped = instructions.slice(index + 1, index + 1 + each.skipped).filter(isNeeded).length;
  });
  return instructions.filter(isNeeded);
}

/**
 * Assembles `plan`. The caller writes and reads elements as arrays store them. With `isForArrays` an input may be any
 * NaN, and an output must be the one NaN.
 */
export function assemble(machine: Machine, plan: Plan, isForArrays: boolean): Assembly {
  const isEncoded = machine.exports.LANE_BYTES.value !== BYTES;
  const instructions: Instruction[] = [];
  let registerCount = plan.slotCount;
  const constants = new Map(plan.values as ReadonlyMap<number, Float>);
  /** For each value that came from the caller, the register in which it is still encoded. */
  const encodings = new Map<number, number>();
  const [zero, one] = [ZERO, ONE].map(constant);

  const has = (name: string): boolean => machine.opcodeOf(name) !== undefined;
  const isScale = (register: number): boolean => has("scale") && isPowerOfTwo(constants.get(register) ?? ZERO);

  function constant(value: Float): number {
    constants.set(registerCount, value);
    return registerCount++;
  }

  function emit(name: string, operands: readonly number[], result = registerCount++): number {
    instructions.push({ name, registers: [result, ...operands] });
    return result;
  }

  /** Where the caller finds the value of `register`. */
  function handOver(register: number): number {
    return isEncoded ? (encodings.get(register) ?? emit("encode", [register])) : register;
  }

  /** Where the caller puts the value of `register`, before the next instruction. */
  function receive(register: number): number {
    if (!isEncoded) return register;
    const stored = registerCount++;
    emit("decode", [stored], register);
    encodings.set(register, stored);
    return stored;
  }

  /** The same operation, in the instructions that there are. */
  function rewrite({ name, operands }: Call): [name: string, operands: readonly number[]] {
    const [a, b] = operands;
    if (name === "gt") return ["lt", [b, a]];
    if (name === "ge") return ["le", [b, a]];
    if (name === "ne") return ["choose", [emit("eq", [a, b]), zero, one]];
    if (name === "not") return ["choose", [a, zero, one]];
    if (name === "square") return ["mul", [a, a]];
    if (name === "mul" && isScale(a)) return ["scale", [b, a]];
    if (name === "mul" && isScale(b)) return ["scale", [a, b]];
    if (name === "div" && isScale(b)) return ["scale", [a, constant(recip(constants.get(b) as Float))]];
    if (name === "recip") return ["div", [one, a]];
    if (name === "squareAdd") return ["mulAdd", [a, a, b]];
    return [name, operands];
  }

  function assembleCall(call: Call, mask: number | undefined): void {
    const [name, operands] = rewrite(call);
    if (has(name)) {
      emit(name, operands, call.slot);
      return;
    }
    const given = { operands: call.operands.map(handOver), mask: mask === undefined ? mask : handOver(mask) };
    const place = instructions.length;
    const callOut = { ...given, run: givingFloats(call), result: receive(call.slot) };
    instructions.splice(place, 0, { name: "stop", registers: [], callOut });
  }

  function assembleBranch({ steps }: Block, mask: number): void {
    if (steps.length === 0) return;
    const skip: Instruction = { name: "skip", registers: [mask, mask] };
    const first = instructions.push(skip);
    for (const step of steps) assembleStep(step, mask);
    skip.skipped = instructions.length - first;
  }

  function assembleStep(step: Step, mask?: number): void {
    if (step.kind === "call") return assembleCall(step, mask);
    const { condition, ifTrue, ifFalse, slot } = step;
    const whereTrue = mask === undefined ? condition : emit("choose", [mask, condition, zero]);
    assembleBranch(ifTrue, whereTrue);
    if (ifFalse.steps.length > 0) assembleBranch(ifFalse, emit("choose", [whereTrue, zero, mask ?? one]));
    emit("choose", [whereTrue, ifTrue.result, ifFalse.result], slot);
  }

  const inputs = Array.from({ length: plan.parameterCount }, (_, slot) => receive(slot));
  for (const step of plan.steps) assembleStep(step);
  // A call gives the one NaN, but an input may be another.
  for (let slot = 0; slot < plan.parameterCount; slot++) encodings.delete(slot);
  const outputs = plan.results.map((slot) => (isForArrays ? (encodings.get(slot) ?? emit("encode", [slot])) : slot));
  instructions.push({ name: "stop", registers: [] });
  return { instructions: withoutIdleDecodes(instructions, outputs), registerCount, constants, inputs, outputs };
}
