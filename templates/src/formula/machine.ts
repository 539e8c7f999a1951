// The WebAssembly machine of kernels/formula, and the routines that are loaded into its arena.
import { type Global, instantiate, type KernelExports } from "@binade/memory";
import { HAS_LANES } from "../array/transform.js";
import { WASM } from "../shared/wasm/formula.js";

type Exports = KernelExports &
  Record<"ARENA" | "ARENA_BYTES" | "INSTRUCTION_BYTES" | "LANE_BYTES", Global> & {
    readonly run: (base: number, start: number, count: number) => number;
  };

/** The running machine. */
export interface Machine {
  readonly exports: Exports;
  readonly buffer: ArrayBuffer;
  /** The opcode of an instruction, if the machine has it. */
  readonly opcodeOf: (name: string) => number | undefined;
}

let machine: Machine | null | undefined;

/** The machine, or `null` where it cannot run. */
export function startMachine(): Machine | null {
  if (machine !== undefined) return machine;
  const exports = HAS_LANES ? instantiate<Exports>(WASM) : null;
  const opcodes = exports as unknown as Record<string, Global | undefined>;
  return (machine = exports && { exports, buffer: exports.memory.buffer, opcodeOf: (name) => opcodes[name]?.value });
}

/** A routine's place in the arena. Its base is 0 while it is not loaded. */
export interface Lease {
  base: number;
}

const leases: Lease[] = [];
let usedBytes = 0;

/**
 * An address with `size` bytes after it, which becomes the base of `lease` once its routine is there. A full arena evicts
 * all routines, which load again when called. The steps are in an order that may be interrupted anywhere.
 */
export function claim({ exports }: Machine, lease: Lease, size: number): number {
  if (usedBytes + size > exports.ARENA_BYTES.value) {
    for (const evicted of leases) evicted.base = 0;
    leases.length = 0;
    usedBytes = 0;
  }
  const base = exports.ARENA.value + usedBytes;
  usedBytes += Math.ceil(size / 16) * 16;
  leases.push(lease);
  return base;
}
