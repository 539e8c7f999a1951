// Conditions on enclosures. Each is `undefined` where it cannot be decided.
import { compare, isNaN } from "@binade/exact/internal";
import type { Enclosure } from "./enclosure.js";
import { less } from "./fraction.js";

export type Condition = boolean | undefined;

export const not = (condition: Condition): Condition => (condition === undefined ? undefined : !condition);

function lt(a: Enclosure, b: Enclosure): Condition {
  if (a.fraction && b.fraction) return less(a.fraction, b.fraction);
  if (compare(a.hi, b.lo) === -1) return true;
  return compare(a.lo, b.hi) === -1 ? undefined : false;
}

const le = (a: Enclosure, b: Enclosure): Condition => (isNaN(a.lo) || isNaN(b.lo) ? false : not(lt(b, a)));

function eq(a: Enclosure, b: Enclosure): Condition {
  const both = [le(a, b), le(b, a)];
  if (both.includes(false)) return false;
  return both.includes(undefined) ? undefined : true;
}

export const CONDITIONS: Partial<Record<string, (...operands: Enclosure[]) => Condition>> = {
  lt,
  le,
  eq,
  gt: (a, b) => lt(b, a),
  ge: (a, b) => le(b, a),
  ne: (a, b) => not(eq(a, b)),
  isSignNegative: ({ lo, hi }) => (lo.negative === hi.negative ? lo.negative : undefined),
};
