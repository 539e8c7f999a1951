// An assembly in the machine's memory: its registers, and then its code.
import { repeat } from "@binade/memory";
import { toNumber, write } from "../shared/backend/index.js";
import { BYTES } from "../shared/parameters.js";
import type { Assembly, CallOut } from "./assemble.js";
import { claim, type Lease, type Machine } from "./machine.js";

/** A formula that is ready to run. */
export interface Routine {
  /** Loads the routine unless it is still there, and gives the address of its first register. */
  readonly enter: () => number;
  /** Runs it on the first `count` lanes, once the inputs are in place. */
  readonly run: (base: number, count: number) => void;
}

/** Makes a call for which the machine has stopped. */
export type Caller = (call: CallOut, base: number, count: number) => void;

/** Counts each `enter` of any routine, modulo 2^30. */
export const entries = { count: 0 };

function load(
  machine: Machine,
  { constants, instructions, registerCount }: Assembly,
  base: number,
  size: number,
): void {
  const { buffer, exports } = machine;
  const laneBytes = exports.LANE_BYTES.value;
  const view = new DataView(buffer);
  for (const [register, value] of constants) {
    const address = base + register * size;
    // The lanes of a shorter format are singles.
    if (laneBytes === BYTES) write(view, address, value, true);
    else view.setFloat32(address, toNumber(value), true);
    repeat(new Uint8Array(buffer, address, size), new Uint8Array(buffer, address, laneBytes));
  }

  const instructionBytes = exports.INSTRUCTION_BYTES.value;
  instructions.forEach(({ name, registers, skipped = 0 }, index) => {
    const offsets = [0, 1, 2, 3].map((place) => (registers[place] ?? 0) * size);
    const words = [machine.opcodeOf(name) as number, ...offsets, skipped * instructionBytes];
    const address = base + registerCount * size + index * instructionBytes;
    words.forEach((word, place) => view.setInt32(address + 4 * place, word, true));
  });
}

/** The routine of `assembly` with this many lanes, or `undefined` if the arena is too small for it. */
export function routineOf(machine: Machine, assembly: Assembly, lanes: number, caller: Caller): Routine | undefined {
  const { ARENA_BYTES, INSTRUCTION_BYTES, LANE_BYTES, run } = machine.exports;
  const { instructions, registerCount } = assembly;
  const instructionBytes = INSTRUCTION_BYTES.value;
  const registerBytes = lanes * LANE_BYTES.value;
  const start = registerCount * registerBytes;
  const last = start + (instructions.length - 1) * instructionBytes;
  if (last + instructionBytes > ARENA_BYTES.value) return undefined;

  const lease: Lease = { base: 0 };
  const reload = (): number => {
    const base = claim(machine, lease, last + instructionBytes);
    load(machine, assembly, base, registerBytes);
    return (lease.base = base);
  };

  const finish = (base: number, count: number, firstStop: number): void => {
    for (let stop = firstStop; stop !== last; stop = run(base, stop + instructionBytes, count)) {
      caller(instructions[(stop - start) / instructionBytes].callOut as CallOut, base, count);
    }
  };

  return {
    enter: () => {
      entries.count = (entries.count + 1) & 0x3fffffff;
      return lease.base || reload();
    },
    run: (base, count) => {
      const stop = run(base, start, count);
      if (stop !== last) finish(base, count, stop);
    },
  };
}
