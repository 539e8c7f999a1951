// Moving shadows between arrays, typed or not.
import type { Call, Finish } from "../call.js";
import { isList, lengthOf, type List } from "../looking.js";
import { put } from "../properties.js";
import type { Model } from "../calls.js";
import type { MaybeShadow } from "../shadow.js";
import type { Site } from "../sites.js";
import { storeOf, TYPED_ARRAY_PROTOTYPE } from "../stores.js";
import { model } from "./model.js";

const LIST_PROTOTYPES = new Set([Array.prototype, TYPED_ARRAY_PROTOTYPE]);

export const VIEW_NAMES = "Float64Array Float32Array Float16Array";

/** Models methods of arrays and typed arrays, for a `this` that can be looked into. */
export function modelMethod(names: string, made: (list: List, call: Call, site: Site) => Finish | undefined): void {
  const guarded: Model = (call, site) => (isList(call.self) ? made(call.self, call, site) : undefined);
  model(LIST_PROTOTYPES, names, guarded);
}

export const shadowAt = (list: unknown, index: unknown): MaybeShadow => storeOf(list)?.read(index);

/** The index that a method makes of an argument, which may count from the end. */
export function indexFrom(given: unknown, length: number, otherwise: number): number {
  const index = typeof given === "number" || typeof given === "string" ? Math.trunc(Number(given)) || 0 : otherwise;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** Some elements with their shadows, as they were when this was made. */
export interface Elements {
  readonly values: readonly unknown[];
  readonly shadows: readonly MaybeShadow[] | undefined;
}

export function elementsOf(list: List, start = 0, end = lengthOf(list)): Elements {
  const store = storeOf(list);
  const indexes = Array.from({ length: end - start }, (_, index) => start + index);
  return { values: indexes.map((index) => list[index]), shadows: store && indexes.map((index) => store.read(index)) };
}

/** Keeps the shadows of elements that go into `target` from `start` on. A typed array may round them. */
export function putAll(site: Site, target: unknown, start: number, { values, shadows }: Elements): void {
  if (shadows === undefined && storeOf(target) === undefined) return;
  for (let index = 0; index < values.length; index++) put(site, target, start + index, values[index], shadows?.[index]);
}

/** Whether elements that go from one to the other can have shadows, or can gain or spoil any. */
export function mayMatter(source: unknown, target: unknown): boolean {
  return [source, target].some((list) => storeOf(list)?.cells !== undefined);
}
