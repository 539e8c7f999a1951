// A condition may hold at some points of its operands and fail at others. So it is an interval too, of the truth values 0
// and 1, and its decoration tells whether it is defined and constant.
import type { Block, Call, Plan, Step } from "../../formula/plan.js";
import { eq, isZero, le, lt } from "../../shared/backend/index.js";
import { joined } from "../bounds.js";
import { sub } from "../arithmetic.js";
import { ONE as TRUE, ZERO as FALSE } from "../constants.js";
import { decorated, EMPTY, type Interval, weaker } from "../interval.js";
import { isPositive } from "../tests.js";

type Comparison = (a: Interval, b: Interval) => Interval;

/** The condition that holds everywhere, or nowhere. */
export const certain = (truth: boolean): Interval => (truth ? TRUE : FALSE);

/** The comparison that `decide` finds to hold everywhere, or nowhere, or else gives `undefined` for. */
function comparison(decide: (a: Interval, b: Interval) => boolean | undefined): Comparison {
  return (a, b) => {
    if (a === EMPTY || b === EMPTY) return EMPTY;
    const decoration = weaker(a.decoration, b.decoration);
    const truth = decide(a, b);
    if (truth === undefined) return decorated(joined(FALSE, TRUE), weaker(decoration, "def"));
    // Where the operands touch, the truth changes just outside them.
    return decorated(certain(truth), areApart(a, b) ? decoration : weaker(decoration, "dac"));
  };
}

const areApart = (a: Interval, b: Interval): boolean => lt(a.hi, b.lo) || lt(b.hi, a.lo);

const not = (condition: Interval): Interval => sub(TRUE, condition);

const less = comparison((a, b) => {
  if (lt(a.hi, b.lo)) return true;
  return le(b.hi, a.lo) ? false : undefined;
});

const equal = comparison((a, b) => {
  if (areApart(a, b)) return false;
  return eq(a.lo, b.hi) && eq(a.hi, b.lo) ? true : undefined;
});

/** The functions of the operators that give a condition. */
export const OPERATORS: Readonly<Record<string, Comparison>> = {
  not,
  eq: equal,
  ne: (a, b) => not(equal(a, b)),
  lt: less,
  le: (a, b) => not(less(b, a)),
  gt: (a, b) => less(b, a),
  ge: (a, b) => not(less(a, b)),
};

const mayHold = (condition: Interval): boolean => isPositive(condition.hi);
const mayFail = (condition: Interval): boolean => isZero(condition.lo);

/** The value of a choice, given those of the branches that some point takes. */
function merge(condition: Interval, ifTrue?: Interval, ifFalse?: Interval): Interval {
  const value = ifTrue && ifFalse ? joined(ifTrue, ifFalse) : (ifTrue ?? ifFalse ?? EMPTY);
  return decorated(value, weaker(value.decoration, condition.decoration));
}

/** `plan`, with each choice turned into one for each branch, which runs if some point takes it, and a merge. */
export function withBothBranches(plan: Plan): Plan {
  const values = new Map(plan.values);
  let { slotCount } = plan;

  function known(value: unknown): number {
    values.set(slotCount, value);
    return slotCount++;
  }

  function call(run: (...operands: never[]) => unknown, slot: number, ...operands: number[]): Call {
    return { kind: "call", slot, name: run.name, run: run as Call["run"], operands };
  }

  function branch(block: Block, condition: number, truth: boolean): [Call, Step] {
    const test = call(truth ? mayHold : mayFail, slotCount++, condition);
    // A branch of && or || is the condition itself, whose truth is known there.
    const result = block.result === condition ? known(certain(truth)) : block.result;
    const ifTrue = { steps: block.steps.flatMap(rewrite), result };
    const ifFalse = { steps: [], result: known(undefined) };
    return [test, { kind: "choice", slot: slotCount++, condition: test.slot, ifTrue, ifFalse }];
  }

  function rewrite(step: Step): Step[] {
    if (step.kind === "call") return [step];
    const { slot, condition } = step;
    const [first, second] = [branch(step.ifTrue, condition, true), branch(step.ifFalse, condition, false)];
    return [...first, ...second, call(merge, slot, condition, first[1].slot, second[1].slot)];
  }

  const steps = plan.steps.flatMap(rewrite);
  return { ...plan, steps, slotCount, values };
}
