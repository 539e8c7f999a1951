// Ways to look into the program's objects that run none of its getters and traps.
import { types } from "node:util";
import type { MaybeShadow } from "./shadow.js";
import { isObject, lengthOfView, storeFor, storeOf, typeOfView } from "./stores.js";

const { isArgumentsObject, isMap, isModuleNamespaceObject, isProxy, isSet } = types;
const { isArray } = Array;
const { getOwnPropertyDescriptor, getPrototypeOf, hasOwn, keys } = Object;
const { apply } = Reflect;
const [eachOfMap, eachOfSet] = [Map.prototype.forEach, Set.prototype.forEach];

export type List = ArrayLike<unknown>;

export const isPlainArray = (value: unknown): value is unknown[] =>
  isObject(value) && !isProxy(value) && isArray(value);

/** Whether elements can be read from it at no risk. */
export const isList = (value: unknown): value is List =>
  isPlainArray(value) || (isObject(value) && (typeOfView(value) !== undefined || isArgumentsObject(value)));

export const lengthOf = (list: List): number => (typeOfView(list) === undefined ? list.length : lengthOfView(list));

export const isKey = (key: unknown): key is PropertyKey =>
  typeof key === "string" || typeof key === "number" || typeof key === "symbol";

/** The object that has the property: `value` or one of its prototypes. The search ends at a Proxy. */
export function ownerOf(value: unknown, key: PropertyKey): object | undefined {
  for (let object = value; isObject(object) && !isProxy(object); object = getPrototypeOf(object)) {
    if (hasOwn(object, key)) return object;
  }
  return undefined;
}

/** The value of a property, unless it would take code to get it. */
export function peek(value: unknown, key: unknown): unknown {
  if (typeof key === "number" && isList(value)) return value[key];
  const owner = isKey(key) ? ownerOf(value, key) : undefined;
  return owner && getOwnPropertyDescriptor(owner, key as PropertyKey)?.value;
}

/** The own enumerable keys, and none of a Proxy or a module's namespace. */
export const keysOf = (value: unknown): string[] =>
  isObject(value) && !isProxy(value) && !isModuleNamespaceObject(value) ? keys(value) : [];

/** The shadows of a collection's keys, and of its values, each under the key. */
type Shelves = Record<"keys" | "values", Pick<Map<unknown, MaybeShadow>, "get" | "set" | "delete">>;

export const shelves = new WeakMap<object, Shelves>();

export function shelve(collection: object, shelf: keyof Shelves, key: unknown, shadow: MaybeShadow): void {
  if (shadow === undefined) return void shelves.get(collection)?.[shelf].delete(key);
  if (!shelves.has(collection)) {
    const values = types.isWeakMap(collection) ? (new WeakMap() as unknown as Shelves["values"]) : new Map();
    shelves.set(collection, { keys: new Map(), values });
  }
  shelves.get(collection)?.[shelf].set(key, shadow);
}

/** Is told of a number and its shadow. To change that shadow, it gives another. */
export type Visitor = (value: number, shadow: MaybeShadow) => MaybeShadow;

export interface Reach {
  /** How many levels of objects below the first. */
  readonly depth: number;
  /** How many elements of each list. */
  readonly elements: number;
}

/** Deeper than data goes, and well within the stack. */
export const EVERYWHERE: Reach = { depth: 500, elements: Infinity };

/** Visits the numbers inside `root`, in the order in which they would be printed. */
export function visitNumbers(root: unknown, visit: Visitor, reach = EVERYWHERE): void {
  if (typeof root !== "object") return;
  const seen = new Set<unknown>([globalThis]);

  function walk(object: unknown, depth: number): void {
    if (typeof object !== "object" || object === null || depth > reach.depth || seen.has(object)) return;
    seen.add(object);

    function entry(item: unknown, shadow: MaybeShadow, replace: (shadow: MaybeShadow) => void): void {
      if (typeof item !== "number") return walk(item, depth + 1);
      const next = visit(item, shadow);
      if (next !== shadow) replace(next);
    }
    const property = (key: string | number): void =>
      entry(peek(object, key), storeOf(object)?.read(key), (shadow) => storeFor(object).write(key, shadow));
    const shelved = (item: unknown, shelf: keyof Shelves, key: unknown): void =>
      entry(item, shelves.get(object)?.[shelf].get(key), (shadow) => shelve(object, shelf, key, shadow));

    if (isList(object)) {
      for (let index = 0; index < Math.min(lengthOf(object), reach.elements); index++) property(index);
    } else if (isSet(object)) {
      apply(eachOfSet, object, [(key: unknown) => shelved(key, "keys", key)]);
    } else if (isMap(object)) {
      apply(eachOfMap, object, [
        (item: unknown, key: unknown) => [shelved(key, "keys", key), shelved(item, "values", key)],
      ]);
    } else {
      keysOf(object).forEach(property);
    }
  }
  walk(root, 0);
}

/**
 * Notes the shadows in `source`, and gives a visitor that hands them to a copy of it, in whatever order that has its
 * numbers. Equal doubles get theirs in turn.
 */
export function shadowsByValue(source: unknown, reach = EVERYWHERE): Visitor | undefined {
  const queues = new Map<number, { shadows: MaybeShadow[]; next: number }>();
  let hasShadows = false;
  const note: Visitor = (value, shadow) => {
    hasShadows ||= shadow !== undefined;
    if (queues.get(value)?.shadows.push(shadow) === undefined) queues.set(value, { shadows: [shadow], next: 0 });
    return shadow;
  };
  visitNumbers(source, note, reach);
  if (!hasShadows) return undefined;

  return (value) => {
    const queue = queues.get(value);
    return queue?.shadows[queue.next++ % queue.shadows.length];
  };
}
