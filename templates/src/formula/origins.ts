import type { Plan } from "./plan.js";

/** What a function of `formula` was made from. */
export interface Origin {
  readonly parameters: readonly string[];
  readonly plan: Plan;
  readonly isRecord: boolean;
}

/** The origin of each function that `formula` has made. */
export const origins = new WeakMap<object, Origin>();
