// What drives a routine through one call: generated code, or loops where none can be made.
import { copy } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { generate } from "../generate.js";
import { recordMaker } from "../interpret.js";
import type { Boundary, Operation, Plan, Step } from "../plan.js";
import { entries, type Routine } from "../routine.js";
import { load, type Store } from "./registers.js";

/** A routine of one lane, with the ways into it and out of it. */
export interface Target extends Boundary {
  readonly routine: Routine;
  readonly words: Int32Array;
  /** One for each parameter. */
  readonly stores: readonly Store[];
  /** The offset of each result. */
  readonly outputs: readonly number[];
}

type Callee = (...operands: never[]) => unknown;

const latestEntry = (): number => entries.count;
const isLatest = (entry: number): boolean => entries.count === entry;

/** A copy of an argument, which runs no code. It is checked too, since a getter need not give the same word twice. */
function plainCopy({ admit }: Target, x: unknown, index: number): unknown {
  return admit(copy(admit(x, index) as Float), index);
}

/** The `Store` for an argument that was refused as it stood. It fails only if another routine has been entered. */
function admittingStore(target: Target, index: number): Store {
  const { stores, admit } = target;
  const store = stores[index];
  return (base, x, entry) => store(base, admit(x, index), entry) || store(base, plainCopy(target, x, index), entry);
}

/** Stores the arguments anew, after reading one has run another routine, and gives the base. */
function storeAgain(target: Target, operands: readonly unknown[]): number {
  const { routine, stores } = target;
  const copies = stores.map((_, index) => plainCopy(target, operands[index], index));
  const base = routine.enter();
  stores.forEach((store, index) => store(base, copies[index], entries.count));
  return base;
}

function byLoops(target: Target): Operation {
  const { routine, words, stores, outputs, keys } = target;
  const admittingStores = stores.map((_, index) => admittingStore(target, index));
  const makeRecord = keys && recordMaker(keys);

  function formula(...operands: unknown[]): unknown {
    let base = routine.enter();
    const entry = latestEntry();
    for (let index = 0; index < stores.length; index++) {
      if (!stores[index](base, operands[index], entry)) admittingStores[index](base, operands[index], entry);
    }
    if (!isLatest(entry)) base = storeAgain(target, operands);

    routine.run(base, 1);
    return makeRecord ? makeRecord((index) => load(words, base, outputs[index])) : load(words, base, outputs[0]);
  }
  return Object.defineProperty(formula, "length", { value: stores.length });
}

/** The steps of `byLoops`, unrolled. */
function planOf(target: Target): Plan {
  const { routine, words, stores, outputs } = target;
  const values = new Map<number, unknown>();
  const steps: Step[] = [];
  let slotCount = stores.length;

  function known(value: unknown): number {
    values.set(slotCount, value);
    return slotCount++;
  }

  function call(run: Callee, operands: number[], block = steps): number {
    block.push({ kind: "call", slot: slotCount, name: run.name, run: run as Operation, operands });
    return slotCount++;
  }

  /** `condition ? usual : run(...operands)`. */
  function callUnless(condition: number, usual: number, run: Callee, operands: number[]): number {
    const block: Step[] = [];
    const ifFalse = { steps: block, result: call(run, operands, block) };
    steps.push({ kind: "choice", slot: slotCount, condition, ifTrue: { steps: [], result: usual }, ifFalse });
    return slotCount++;
  }

  const entered = call(routine.enter, []);
  const entry = call(latestEntry, []);
  stores.forEach((store, index) => {
    const isStored = call(store, [entered, index, entry]);
    callUnless(isStored, isStored, admittingStore(target, index), [entered, index, entry]);
  });
  const again = (...operands: unknown[]): number => storeAgain(target, operands);
  const base = callUnless(call(isLatest, [entry]), entered, again, [...stores.keys()]);

  call(routine.run, [base, known(1)]);
  const wordsSlot = known(words);
  const results = outputs.map((offset) => call(load, [wordsSlot, base, known(offset)]));
  return { parameterCount: stores.length, slotCount, steps, results, values };
}

/** The formula's function. To interpret its plan would take longer than most routines do. */
export function driverOf(target: Target): Operation {
  return generate(planOf(target), { keys: target.keys }) ?? byLoops(target);
}
