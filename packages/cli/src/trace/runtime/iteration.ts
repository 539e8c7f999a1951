// Loops, spreads and array patterns. An array is left to the engine, and its shadows are found by index. Any other
// iterable is wrapped in one that makes the same calls in the same order, and sees each result go by.
import { types } from "node:util";
import type { Use } from "../protocol.js";
import { type Call, now } from "./call.js";
import { give, starting } from "./callees.js";
import { invoke } from "./calls.js";
import { isList, lengthOf, peek } from "./looking.js";
import { outcomeOf } from "./outcomes.js";
import { attachList } from "./properties.js";
import { refusing } from "./refusals.js";
import type { MaybeShadow } from "./shadow.js";
import type { Site } from "./sites.js";
import { isObject, storeFor, storeOf } from "./stores.js";

type Step = (value: unknown, shadow: MaybeShadow) => void;

const ARRAY_VALUES = Array.prototype[Symbol.iterator];
const VIEW_VALUES = Float64Array.prototype[Symbol.iterator];

function isIndexed(source: unknown): source is ArrayLike<unknown> {
  if (!isList(source)) return false;
  const method = Object.getPrototypeOf(source) === Array.prototype ? ARRAY_VALUES : peek(source, Symbol.iterator);
  return method === ARRAY_VALUES || method === VIEW_VALUES;
}

class Watcher {
  readonly #site: Site;
  readonly #iterator: Record<string, unknown>;
  readonly #next: unknown;
  readonly #step: Step;

  constructor(site: Site, iterator: object, step: Step) {
    this.#site = site;
    this.#iterator = iterator as Record<string, unknown>;
    this.#next = this.#iterator.next;
    this.#step = step;
  }

  next(...args: unknown[]): unknown {
    const result = invoke(this.#site, this.#next, this.#iterator, args);
    if (!peek(result, "done")) this.#step(peek(result, "value"), storeOf(result)?.read("value"));
    return result;
  }

  #forwarded(name: string): unknown {
    const method = this.#iterator[name];
    return typeof method === "function"
      ? (...args: unknown[]) => invoke(this.#site, method, this.#iterator, args)
      : method;
  }

  get return(): unknown {
    return this.#forwarded("return");
  }

  get throw(): unknown {
    return this.#forwarded("throw");
  }
}

/** An iterable that gives what `source` does, and tells `step` of each value. */
export function watched(site: Site, source: unknown, use: Use, step: Step): unknown {
  if (typeof source === "string") return source;
  const method = (source as Iterable<unknown> | undefined)?.[Symbol.iterator];
  if (typeof method !== "function") return refusing(site, use, isObject(source) ? {} : source);
  return {
    [Symbol.iterator](): unknown {
      const iterator = invoke(site, method, source, []);
      return isObject(iterator) ? new Watcher(site, iterator, step) : iterator;
    },
  };
}

/** The source of a spread. It adds the shadow of each element to `shadows`. */
export function spread(site: Site, source: unknown, use: Use, shadows: MaybeShadow[]): unknown {
  if (typeof source === "string") shadows.length += [...source].length;
  if (!isIndexed(source)) return watched(site, source, use, (_, shadow) => shadows.push(shadow));

  const store = storeOf(source);
  const length = lengthOf(source);
  for (let index = 0; index < length; index++) shadows.push(store?.read(index));
  return source;
}

/** The `source` for the engine to take apart, and a list of the `parts` that it has taken. */
export function unpackList(site: Site, source: unknown, use: Use = "pattern"): { source: unknown; parts: unknown } {
  if (isIndexed(source)) return { source, parts: source };
  const parts: unknown[] = [];
  const step: Step = (value, shadow) => storeFor(parts).write(parts.push(value) - 1, shadow);
  return { source: watched(site, source, use, step), parts };
}

/** The source of a `yield*`. */
export function delegate(site: Site, source: unknown): unknown {
  return watched(site, source, "delegate", (value, shadow) => give(value, shadow, now.call));
}

/** Where a loop is: after each `advance`, its value is under `key` in `holder`. */
class Cursor {
  source: unknown;
  holder: unknown;
  key = -1;
  stride = 1;

  constructor(source: unknown) {
    this.source = source;
    this.holder = source;
  }

  advance(call: Call): void {
    now.call = call;
    this.key += this.stride;
  }

  hold(value: unknown, shadow: MaybeShadow): void {
    this.holder = attachList([value], [shadow]);
    this.key = this.stride = 0;
  }
}

export function loop(site: Site, source: unknown): Cursor {
  const cursor = new Cursor(source);
  if (!isIndexed(source)) cursor.source = watched(site, source, "loop", (value, shadow) => cursor.hold(value, shadow));
  return cursor;
}

/** The values of an async generator are on offer, and those of a list of promises are known by their outcomes. */
class AsyncCursor extends Cursor {
  #index = 0;

  override advance(call: Call): void {
    now.call = call;
    if (!isList(this.source)) return void (this.holder = undefined);
    const index = this.#index++;
    const outcome = outcomeOf(this.source[index], storeOf(this.source)?.read(index));
    this.hold(types.isPromise(outcome.returned) ? undefined : outcome.returned, outcome.returnedShadow);
  }
}

export const loopAsync = (source: unknown): Cursor => new AsyncCursor(starting(source));
