// Calls the kernels of kernels/wide/math. Each either writes a result whose rounding it has proven, or gives 0.
import { type Code, instantiate, type KernelExports } from "@binade/memory";
import { fromWords, pairToWords, toWords, type Wide, WORD_COUNT } from "../../backend/wide/value.js";

/** One function of a module, and the slots that hold its operands and then its results. `first` reaches all. */
export interface Kernel {
  readonly run: (integer?: number) => number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** For each result, the side of it on which the true value lies: see kernels/wide/math/core/operands.ts. */
  readonly sides: Int32Array;
}

/** Finds a module's kernels by name. */
export type Module = (name: string) => Kernel;

type Exports = KernelExports & { readonly SLOTS: { readonly value: number } } & Record<string, Kernel["run"]>;

/** The module with this code, which is instantiated on first use. Where it cannot be, each kernel gives 0. */
export function moduleOf(code: Code): Module {
  let exports: Exports | null | undefined;
  return (name) => {
    if (exports === undefined) exports = instantiate<Exports>(code);
    const length = 6 * WORD_COUNT + 2;
    const slots = exports ? new Int32Array(exports.memory.buffer, exports.SLOTS.value, length) : new Int32Array(length);
    const run = exports?.[name] ?? (() => 0);
    return { run, first: slots, second: slots.subarray(WORD_COUNT), sides: slots.subarray(6 * WORD_COUNT) };
  };
}

/** A result of the slow path. That reads its operands again, and a Proxy's code may have left the sides of another call. */
function withNoSides<T>({ sides }: Kernel, result: T): T {
  sides.fill(0);
  return result;
}

/** The kernel `name` as a function of one value, with `slow` for what it leaves undecided. */
export function unary(module: Module, name: string, slow: (x: Wide) => Wide): (x: Wide) => Wide {
  let kernel: Kernel | undefined;
  return (x) => {
    const { run, first } = (kernel ??= module(name));
    toWords(x, first);
    return run() === 0 ? withNoSides(kernel, slow(x)) : fromWords(first);
  };
}

/** As `unary`, for a function of two values. */
export function binary(module: Module, name: string, slow: (a: Wide, b: Wide) => Wide): (a: Wide, b: Wide) => Wide {
  let kernel: Kernel | undefined;
  return (a, b) => {
    const { run, first } = (kernel ??= module(name));
    pairToWords(a, b, first);
    return run() === 0 ? withNoSides(kernel, slow(a, b)) : fromWords(first);
  };
}

/** As `unary`, for a function of a value and an integer. */
export function withInteger(module: Module, name: string, slow: (x: Wide, n: number) => Wide): typeof slow {
  let kernel: Kernel | undefined;
  return (x, n) => {
    const { run, first } = (kernel ??= module(name));
    toWords(x, first);
    return run(n) === 0 ? withNoSides(kernel, slow(x, n)) : fromWords(first);
  };
}

/** As `unary`, for a function with two results. */
export function pair(module: Module, name: string, slow: (x: Wide) => [Wide, Wide]): typeof slow {
  let kernel: Kernel | undefined;
  return (x) => {
    const { run, first, second } = (kernel ??= module(name));
    toWords(x, first);
    return run() === 0 ? withNoSides(kernel, slow(x)) : [fromWords(first), fromWords(second)];
  };
}

/** As `unary`, for a kernel that gives a sign to go with its result. */
export function withSign(module: Module, name: string, slow: (x: Wide) => [Wide, 1 | -1]): typeof slow {
  let kernel: Kernel | undefined;
  return (x) => {
    const { run, first } = (kernel ??= module(name));
    toWords(x, first);
    const sign = run() as 0 | 1 | -1;
    return sign === 0 ? withNoSides(kernel, slow(x)) : [fromWords(first), sign];
  };
}
