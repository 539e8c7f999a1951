// The ball that settled the nearest value also shows, nearly always, on which side of it the true result lies.
import type { Rounding } from "@binade/constraints";
import { fromWords, toWords, type Wide, WORD_COUNT } from "../../shared/backend/wide/value.js";
import type { Module } from "../../shared/math/wide/kernel.js";
import { exactly, leavesNearest, type Side } from "../direction.js";

const words = /* @__PURE__ */ new Int32Array(WORD_COUNT);

/** The value whose pattern is one more or one less than that of `x`. */
function neighbour(x: Wide, side: Side): Wide {
  toWords(x, words);
  const wrapped = side > 0 ? 0 : -1;
  let index = WORD_COUNT;
  do words[--index] += side;
  while (words[index] === wrapped && index > 0);
  return fromWords(words);
}

/** Rounds what a kernel has just given as `nearest`, in its first or second slot; `undefined` if its ball cannot. */
export type Settle = (nearest: Wide, rounding: Rounding, slot: 0 | 1) => Wide | undefined;

/** The `Settle` of the kernel `name`. */
export function settleOf(module: Module, name: string): Settle {
  let sides: Int32Array | undefined;
  return (nearest, rounding, slot) => {
    const side = (sides ??= module(name).sides)[slot] as Side | 0;
    if (side === 0) return undefined;
    return leavesNearest(nearest.w0 < 0, side, rounding) ? neighbour(nearest, side) : exactly(nearest, rounding);
  };
}
