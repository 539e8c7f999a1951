// What an entry's file in this folder is made of. Its default export is a `CallsOf`.
import type { FloatApi } from "@binade/constraints";

export type Api = FloatApi<unknown>;
export type Exports = Record<string, unknown>;
export type Run = (...args: unknown[]) => unknown;

/** Makes the arguments of a call from three Floats that lie in `INTERVALS`, or are zero. */
export type Arguments = (x: unknown, y: unknown, z: unknown) => unknown[];

/** One function, and how to call it. */
export interface Call {
  /** As in `tryAdd` or `FloatArray.get`. */
  readonly name: string;
  readonly run: Run;
  readonly args: Arguments;
  /** How many elements the call goes through. */
  readonly count: number;
  /** It may well need BigInt, and be slow: it reads or writes text, say. */
  readonly isHeavy?: boolean;
}

/** An ordinary call of each function of one entry, given all of a precision's entries and another precision's main one. */
export type CallsOf = (entries: Record<string, Exports>, other: Api) => Call[];

/** Where ordinary values of `x`, `y` and `z` lie. */
export const INTERVALS = [
  [0.1, 0.9],
  [1.1, 4.9],
  [5, 10],
] as const;

/** How many elements a list or an array has. */
export const LENGTH = 256;

/** These make types and errors, and no numbers. */
const NOT_CALLED = ["FloatError", "unwrap", "range", "constrain"];

/** A list in which three values take turns. */
export const listOf = (...values: unknown[]): unknown[] =>
  Array.from({ length: LENGTH }, (_, index) => values[index % 3]);

/** The functions among `exports` that make numbers. */
export function functionsOf(exports: Exports): [name: string, run: Run][] {
  const functions = Object.entries(exports).filter((each): each is [string, Run] => typeof each[1] === "function");
  return functions.filter(([name]) => !NOT_CALLED.includes(name));
}
