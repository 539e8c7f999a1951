// Promises. Nothing here adds a reaction to one, so every job runs in the turn that it would have.
import { types } from "node:util";
import type { Finish } from "../call.js";
import { models } from "../calls.js";
import { isList, peek } from "../looking.js";
import { type Outcome, outcomeOf, outcomes, settled } from "../outcomes.js";
import { put } from "../properties.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";
import { isObject } from "../stores.js";
import { shadowAt } from "./lists.js";
import { afterwards, EXACT, model, relay } from "./model.js";

const outcome = (returned?: unknown, returnedShadow?: MaybeShadow): Outcome => ({ returned, returnedShadow });

/** For a call that gives a promise with this outcome. */
const promising = (known: Outcome): Finish =>
  afterwards((promise) => isObject(promise) && promise !== known.returned && outcomes.set(promise, known));

/** Makes a function that resolves a promise leave word in `known`. Only its first call counts. */
function modelResolver(resolve: unknown, known: Outcome): void {
  let isResolved = false;
  models.set(resolve as object, ({ args, shadows }) => {
    if (!isResolved) Object.assign(known, outcome(args[0], shadows?.[0]));
    isResolved = true;
    return EXACT;
  });
}

/** Gives the shadows to the list that `Promise.all` or `allSettled` made of `given`. */
function completeList(site: Site, given: readonly Outcome[], list: unknown, isSettled: boolean): void {
  given.forEach(({ returned, returnedShadow }, index) => {
    const [holder, key] = isSettled ? [peek(list, index), "value"] : [list, index];
    const value = peek(holder, key);
    put(site, holder, key, value, settled(site, returned, returnedShadow, value));
  });
}

const outcomesIn = (list: unknown): Outcome[] =>
  isList(list) ? Array.from({ length: list.length }, (_, index) => outcome(list[index], shadowAt(list, index))) : [];

export function modelPromises(): void {
  model(globalThis, "Promise", (call, site) => {
    const known = outcome();
    relay(call, site, 0, ([resolve]) => (modelResolver(resolve, known), []));
    return promising(known);
  });
  model(Promise, "withResolvers", () =>
    afterwards(({ promise, resolve }: { promise: object; resolve: unknown }) => {
      const known = outcome();
      outcomes.set(promise, known);
      modelResolver(resolve, known);
    }),
  );
  model(Promise, "resolve", ({ args, shadows }) => promising(outcome(args[0], shadows?.[0])));

  for (const name of ["then", "catch", "finally"]) {
    model(Promise.prototype, name, (call, site) => {
      const { self } = call;
      if (!types.isPromise(self)) return undefined;
      // Until a callback has run, the promise passes on what it is given.
      const known = outcome(self);
      const note = (result: unknown, shadow: MaybeShadow): unknown => Object.assign(known, outcome(result, shadow));
      if (name === "then") relay(call, site, 0, ([value]) => [settled(site, self, undefined, value)], note);
      if (name !== "finally") relay(call, site, name === "then" ? 1 : 0, () => [], note);
      return promising(known);
    });
  }

  for (const name of ["all", "allSettled"]) {
    model(Promise, name, ({ args }, site) => {
      let given = outcomesIn(args[0]);
      function complete(list: unknown): void {
        completeList(site, given, list, name === "allSettled");
        given = [];
      }
      return promising({ ...outcome(), complete });
    });
  }
  model(Promise, "race any", ({ args }) => {
    const given = outcomesIn(args[0]);
    const known: Outcome = {
      ...outcome(),
      complete(value) {
        const all = given.map(({ returned, returnedShadow }) => outcomeOf(returned, returnedShadow));
        const first = all.find(({ returned }) => returned === value);
        if (typeof value === "number") Object.assign(known, outcome(first?.returned, first?.returnedShadow));
      },
    };
    return promising(known);
  });
}
