// Reading and writing properties, and the literals that make objects.
import { types } from "node:util";
import { operand, placeOf } from "./call.js";
import { exportsByName, shadowOfExport } from "./exports.js";
import { clamped, truncated } from "./integers.js";
import { keysOf, ownerOf } from "./looking.js";
import { latest, takeResult } from "./offers.js";
import { type MaybeShadow, roundedFrom, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";
import { isObject, ownStore, stamp, Store, storeFor, storeOf, typeOfView } from "./stores.js";

const { isModuleNamespaceObject } = types;

/** The last sites at which a number with a shadow was laid open as bits, and at which WebAssembly was called. */
export const exposed = { bits: undefined as Site | undefined, memory: undefined as Site | undefined };

/** Whether a float in this view may have been put together from bits, or by WebAssembly. */
function suspectOf({ memory }: Store): Site | undefined {
  if (memory === undefined || memory.aliases === "none") return undefined;
  return (memory.aliases === "integers" ? exposed.bits : undefined) ?? exposed.memory;
}

/** The shadow of a named property that the object's own store does not have. */
function inherited(object: unknown, key: string, value: number): MaybeShadow {
  if (exportsByName.size > 0 && exportsByName.has(key) && isModuleNamespaceObject(object))
    return shadowOfExport(key, value);
  if ((value | 0) === value) return undefined;
  const owner = ownerOf(object, key);
  return owner === object ? undefined : storeOf(owner)?.read(key);
}

/** The shadow of `value`, which is in a property. */
export function stored(object: unknown, key: unknown, value: number): MaybeShadow {
  const store = storeOf(object);
  const shadow = store?.read(key);
  if (shadow !== undefined) return shadow;
  if (typeof key === "string") return inherited(object, key, value);
  const suspect = store && suspectOf(store);
  return suspect && unfollowed(value, placeOf(suspect));
}

/** The shadow of `value`, which has just been read. A getter may have made it. */
export function get(object: unknown, key: unknown, value: unknown): MaybeShadow {
  if (typeof value !== "number") return undefined;
  const given = latest.result && takeResult(value);
  return given === undefined ? stored(object, key, value) : given.shadow;
}

function putInView(site: Site, store: Store, key: unknown, value: number, shadow: MaybeShadow): void {
  const rounded = store.round === undefined ? value : store.round(value);
  const isKept = rounded === value || value !== value;
  const kept = isKept ? shadow : roundedFrom(placeOf(site), rounded, operand(site, value, shadow));
  if (kept !== undefined && store.memory?.aliases === "integers") exposed.bits = site;
  store.write(key, kept);
}

function putInteger(site: Site, view: object, store: Store, key: unknown, value: unknown, shadow: MaybeShadow): void {
  if (shadow === undefined) return store.write(key, undefined);
  const type = typeOfView(view);
  if (type === undefined || typeof key !== "number" || typeof value !== "number") return;
  const kept = (type === "Uint8ClampedArray" ? clamped : truncated)(site, value, shadow);
  (kept === undefined ? store : ownStore(view, store)).write(key, kept);
}

/** Keeps the shadow of a value that goes into a property. */
export function put(site: Site, object: unknown, key: unknown, value: unknown, given: MaybeShadow): void {
  const isNumber = typeof value === "number";
  const shadow = isNumber ? given : undefined;
  if (isNumber) {
    latest.assigned = value;
    latest.assignedShadow = shadow;
  }

  const store = shadow !== undefined && isObject(object) ? storeFor(object) : storeOf(object);
  if (store === undefined) return;
  if (store.holdsIntegers) putInteger(site, object as object, store, key, value, shadow);
  else if (store.memory !== undefined && isNumber && typeof key === "number")
    putInView(site, store, key, value, shadow);
  else store.write(key, shadow);

  const isCut = key === "length" && isNumber && store.memory === undefined && value >>> 0 === value;
  if (isCut && store.cells !== undefined && value < store.cells.length) store.cells.length = value;
}

export const forget = (object: unknown, key: unknown): void => storeOf(object)?.remove(key);

export const getGlobal = (name: string, value: unknown): MaybeShadow => get(globalThis, name, value);

export const putGlobal = (site: Site, name: string, value: unknown, shadow: MaybeShadow): void =>
  put(site, globalThis, name, value, shadow);

/** Adds to the store of an object that is being made. There is none until there is a shadow. */
export function note(store: Store | undefined, key: unknown, shadow: MaybeShadow): Store | undefined {
  if (shadow !== undefined) store ??= new Store();
  store?.write(key, shadow);
  return store;
}

/** The same for all the properties of `source`. */
export function noteAll(store: Store | undefined, source: unknown): Store | undefined {
  const from = storeOf(source);
  if (from === undefined && store === undefined) return undefined;
  if (store === undefined && from?.memory === undefined) return from?.copy();
  return keysOf(source).reduce((made, key) => note(made, key, from?.read(key)), store);
}

export function attach<Made extends object>(object: Made, store: Store | undefined): Made {
  if (store !== undefined) stamp(object, store);
  return object;
}

/** Gives a new array the shadows of its elements, and keeps their array. */
export function attachList(list: unknown[], shadows: MaybeShadow[] | undefined): unknown[] {
  if (shadows?.some((shadow) => shadow !== undefined)) storeFor(list).cells = shadows;
  return list;
}
