// Which condition of a constraint a value broke, and how a form would say so.
import { shorten } from "../describe.js";
import type { Bound, Bounds, Relation } from "./bounds.js";

/** The one condition of a constraint that a value broke. Exactly one field is there, and a bound is given as text. */
export interface Rule {
  readonly gt?: string;
  readonly gte?: string;
  readonly lt?: string;
  readonly lte?: string;
  readonly absGt?: string;
  readonly integer?: true;
  readonly finite?: true;
  /** The one condition of `NonNaN`. */
  readonly notNaN?: true;
}

/** The open bounds come first: see `suspectsOf`. */
const RELATIONS: readonly Relation[] = ["gt", "lt", "absGt", "gte", "lte"];

/** A # stands for the bound. */
const DEMANDS: Record<keyof Rule, string> = {
  gt: "greater than #",
  lt: "less than #",
  absGt: "greater than # in magnitude",
  gte: "at least #",
  lte: "at most #",
  integer: "an integer",
  finite: "a finite number",
  notNaN: "a number",
};

/** Whether a value meets a bound, given a number with the sign of their difference. For `absGt`, that of its magnitude. */
export function meets(relation: Relation, excess: number): boolean {
  if (excess === 0) return relation === "gte" || relation === "lte";
  return relation === "lt" || relation === "lte" ? excess < 0 : excess > 0;
}

/** A bound, and the rule that the failures against it share. */
export interface Suspect {
  readonly relation: Relation;
  readonly bound: Bound;
  readonly rule: Rule;
}

/**
 * The bounds, in the order in which to blame them for a failure.
 *
 * A value can fail although it equals a rounded closed bound, as 0 does `gte: "1e-400"`. So every tie of a value that is
 * known to fail may count against it: if another bound is at fault, that is an open one, and comes first.
 */
export function suspectsOf(bounds: Bounds = {}): Suspect[] {
  return RELATIONS.flatMap((relation) => {
    const bound = bounds[relation];
    return bound === undefined ? [] : { relation, bound, rule: Object.freeze({ [relation]: `${bound}` }) };
  });
}

/** As in `must be at most 100`. With no rule, the input was no number at all. */
export function demandOf(rule: Rule = { notNaN: true }): string {
  const [[key, bound]] = Object.entries(rule);
  return rule.absGt === "0"
    ? "must not be 0"
    : `must be ${DEMANDS[key as keyof Rule].replace("#", shorten(`${bound}`))}`;
}
