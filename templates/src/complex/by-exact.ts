// The complex functions by way of `@binade/exact`: right for every operand, and slow.
import { FloatError } from "@binade/constraints";
import { withinBigInt } from "@binade/constraints/internal";
import type { Format } from "@binade/exact/internal";
import { type Pair, Undecided } from "@binade/exact/internal/complex";
import { pack, unpack } from "../shared/backend/index.js";
import { fallbacks } from "../shared/math/by-exact.js";
import { FORMAT } from "../shared/parameters.js";
import type { Complex } from "./value.js";

/** What `define` gives for the `operands` of `operation`. */
export function byExact<Operands extends Complex[]>(
  operation: string,
  define: (...operands: [...{ [Index in keyof Operands]: Pair }, Format]) => Pair,
  ...operands: Operands
): Complex {
  const pairs = operands.map(({ re, im }) => [unpack(re), unpack(im)]);
  fallbacks.count++;
  const [re, im] = withinBigInt<Pair>(operation, operands[0], () => Reflect.apply(define, null, [...pairs, FORMAT]));
  return { re: pack(re), im: pack(im) };
}

/** As `byExact`, for a function that searches for enough bits, and may give up. */
export const bySearch: typeof byExact = (operation, define, ...operands) => {
  try {
    return byExact(operation, define, ...operands);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    throw new FloatError("Limit", operands[0], `${operation}: rounding this result would take too many working bits`);
  }
};
