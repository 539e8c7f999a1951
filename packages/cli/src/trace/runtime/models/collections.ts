// `Map`, `WeakMap` and `Set`.
import { types } from "node:util";
import type { Call, Finish } from "../call.js";
import { unpackList } from "../iteration.js";
import { isList, lengthOf, peek, shelve, shelves } from "../looking.js";
import type { Site } from "../sites.js";
import { shadowAt } from "./lists.js";
import { afterwards, EXACT, model, relay } from "./model.js";

const MAPS = new Set([Map.prototype, WeakMap.prototype]);

/** Tells `note` of each element of the first argument, once the call has gone through them. */
export function eachGiven(call: Call, site: Site, note: (made: object, list: unknown, index: number) => void): Finish {
  if (typeof peek(call.args[0], Symbol.iterator) !== "function") return EXACT;
  const { source, parts } = unpackList(site, call.args[0]);
  call.args[0] = source;
  return afterwards((made: object) => {
    const length = isList(parts) ? lengthOf(parts) : 0;
    for (let index = 0; index < length; index++) note(made, parts, index);
  });
}

export function modelCollections(): void {
  model(
    MAPS,
    "get",
    ({ self, args }) =>
      (result) =>
        typeof result === "number" ? shelves.get(self as object)?.values.get(args[0]) : undefined,
  );
  model(new Set([...MAPS, Set.prototype]), "set add", ({ self, args, shadows }) =>
    afterwards(() => {
      shelve(self as object, "keys", args[0], shadows?.[0]);
      if (!types.isSet(self)) shelve(self as object, "values", args[0], shadows?.[1]);
    }),
  );
  model(new Set([...MAPS, Set.prototype]), "delete", ({ self, args }) =>
    afterwards(() => {
      shelve(self as object, "keys", args[0], undefined);
      shelve(self as object, "values", args[0], undefined);
    }),
  );

  const iterable = new Set([Map.prototype, Set.prototype]);
  model(iterable, "has", () => EXACT);
  model(iterable, "clear", ({ self }) => afterwards(() => shelves.delete(self as object)));
  model(iterable, "forEach", (call, site) => {
    relay(call, site, 0, ([, key]) => {
      const shelf = shelves.get(call.self as object);
      return [(types.isSet(call.self) ? shelf?.keys : shelf?.values)?.get(key), shelf?.keys.get(key)];
    });
    return EXACT;
  });

  model(globalThis, "Set", (call, site) =>
    eachGiven(call, site, (set, list, index) => shelve(set, "keys", peek(list, index), shadowAt(list, index))),
  );
  model(globalThis, "Map WeakMap", (call, site) =>
    eachGiven(call, site, (map, list, index) => {
      const pair = peek(list, index);
      shelve(map, "keys", peek(pair, 0), shadowAt(pair, 0));
      shelve(map, "values", peek(pair, 0), shadowAt(pair, 1));
    }),
  );
}
