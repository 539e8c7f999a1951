import type { Block, Program, Step } from "./program.js";

/** A step that has no slot yet. */
type Unplaced<S = Step> = S extends Step ? Omit<S, "slot"> : never;

/** Collects the steps of a program. */
export class Builder {
  /** The slots of the parameters, and of the entries so far. */
  readonly names = new Map<string, number>();
  readonly #parameterCount: number;
  #slotCount: number;
  #steps: Step[] = [];

  constructor(parameterCount: number) {
    this.#parameterCount = parameterCount;
    this.#slotCount = parameterCount;
  }

  /** Adds a step, and gives its slot. */
  add(step: Unplaced): number {
    this.#steps.push({ ...step, slot: this.#slotCount });
    return this.#slotCount++;
  }

  /** The steps that `build` adds, as a block of their own. It gives the slot of their result. */
  block(build: () => number): Block {
    const outer = this.#steps;
    const steps = (this.#steps = []);
    const result = build();
    this.#steps = outer;
    return { steps, result };
  }

  /** The program whose results are in these slots. */
  finish(results: readonly number[]): Program {
    return { parameterCount: this.#parameterCount, slotCount: this.#slotCount, steps: this.#steps, results };
  }
}
