// What promises are fulfilled with.
import { stray } from "./call.js";
import { isSame, type MaybeShadow } from "./shadow.js";
import type { Site } from "./sites.js";
import { isObject } from "./stores.js";

export interface Outcome {
  /** What the promise was resolved with, which may be another promise. */
  returned: unknown;
  returnedShadow: MaybeShadow;
  /** Gives the numbers inside the value their shadows, where the engine made that value. */
  readonly complete?: (value: unknown) => void;
}

export const outcomes = new WeakMap<object, Outcome>();

/** Promises that never settle may be resolved with each other in a circle. */
const MOST_LINKS = 100_000;

/** The last of a chain of promises that are resolved with each other. */
export function outcomeOf(awaited: unknown, shadow: MaybeShadow): Outcome {
  let outcome: Outcome = { returned: awaited, returnedShadow: shadow };
  for (let links = 0; links < MOST_LINKS && isObject(outcome.returned); links++) {
    const next = outcomes.get(outcome.returned);
    if (next === undefined) break;
    outcome = next;
  }
  return outcome;
}

/** The shadow of `value`, which came of waiting for `awaited`. */
export function settled(site: Site, awaited: unknown, shadow: MaybeShadow, value: unknown): MaybeShadow {
  const outcome = outcomeOf(awaited, shadow);
  outcome.complete?.(value);
  if (typeof value !== "number") return undefined;
  return isSame(outcome.returned, value) ? outcome.returnedShadow : stray(site, value);
}
