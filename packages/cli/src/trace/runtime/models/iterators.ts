// The engine's iterators, and generators. The shadow of each value goes on the object that `next` gives.
import { types } from "node:util";
import { type Callable, stray } from "../call.js";
import { starting } from "../callees.js";
import { apply, type Model } from "../calls.js";
import { peek, shelves } from "../looking.js";
import { takeOffer } from "../offers.js";
import { outcomes } from "../outcomes.js";
import { ELEMENTS } from "../prints.js";
import { attachList } from "../properties.js";
import { isSame, type MaybeShadow } from "../shadow.js";
import { storeFor } from "../stores.js";
import { blurFractions } from "../unfollowed.js";
import { modelMethod, shadowAt } from "./lists.js";
import { afterwards, model } from "./model.js";

const { getPrototypeOf } = Object;

type Result = IteratorResult<unknown>;

/** What an iterator gives, and a way to the shadows of its next key and value. */
interface Twin {
  readonly kind: string;
  next(): readonly [MaybeShadow, MaybeShadow];
}

const twins = new WeakMap<object, Twin>();

function keep(result: Result, shadow: MaybeShadow): void {
  if (shadow !== undefined) storeFor(result).write("value", shadow);
}

const nextOfTwin: Model = ({ self }, site) =>
  afterwards((result: Result) => {
    const twin = twins.get(self as object);
    if (twin === undefined) return typeof result.value === "number" && keep(result, stray(site, result.value));
    if (result.done) return undefined;
    const [key, value] = twin.next();
    if (twin.kind === "entries") return attachList(result.value as unknown[], [key, value]);
    return keep(result, twin.kind === "keys" ? key : value);
  });

function modelCollection(prototype: Map<unknown, unknown> | Set<unknown>, kind: string): void {
  const { keys } = prototype;
  model(prototype, kind, ({ self }) =>
    afterwards((iterator: object) => {
      // An iterator over the keys goes in step with the program's, whatever is added or deleted on the way.
      const twinKeys: Iterator<unknown> = apply(keys as Callable, self, []) as Iterator<unknown>;
      function next(): [MaybeShadow, MaybeShadow] {
        const key = twinKeys.next().value;
        const shelf = shelves.get(self as object);
        return [shelf?.keys.get(key), shelf && (types.isSet(self) ? shelf.keys : shelf.values).get(key)];
      }
      twins.set(iterator, { kind, next });
    }),
  );
}

export function modelIterators(): void {
  for (const kind of ["keys", "values", "entries"]) {
    modelMethod(kind, (list) =>
      afterwards((iterator: object) => {
        let index = 0;
        twins.set(iterator, { kind, next: () => [undefined, shadowAt(list, index++)] });
      }),
    );
    modelCollection(Map.prototype, kind);
    modelCollection(Set.prototype, kind);
  }
  // Those that `map` and the like make of an iterator have no twin.
  const helper = ([].values() as { map?(mapper: unknown): object }).map?.(String);
  const iterators = [[].values(), new Map().values(), new Set().values(), helper ?? [].values()];
  model(new Set(iterators.map(getPrototypeOf)), "next", nextOfTwin);
  model([].values(), "toArray", (_, site) => afterwards((list) => blurFractions(site, list, ELEMENTS)));
  model(Array, "fromAsync", (_, site) => {
    const complete = (list: unknown): void => blurFractions(site, list, ELEMENTS);
    return afterwards((promise: object) =>
      outcomes.set(promise, { returned: undefined, returnedShadow: undefined, complete }),
    );
  });

  model(getPrototypeOf(function* () {}).prototype, "next return throw", (call, site) => {
    starting(call.self);
    return afterwards((result: Result) => {
      if (typeof result.value !== "number") return;
      keep(result, isSame(call.returned, result.value) ? call.returnedShadow : stray(site, result.value));
    });
  });

  model(getPrototypeOf(async function* () {}).prototype, "next", ({ self }, site) => {
    starting(self);
    function complete(result: unknown): void {
      const value = peek(result, "value");
      if (typeof value === "number")
        keep(result as Result, (takeOffer(value) ?? { shadow: stray(site, value) }).shadow);
    }
    return afterwards((promise: object) =>
      outcomes.set(promise, { returned: undefined, returnedShadow: undefined, complete }),
    );
  });
}
