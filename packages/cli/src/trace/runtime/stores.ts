// The shadows of an object's properties live in a private field that is added to it. No reflection can see that, no
// Proxy hears of it, and it goes when the object does.
import type { MaybeShadow } from "./shadow.js";

const { isView } = ArrayBuffer;
const { fround, f16round } = Math as Math & { f16round?: (x: number) => number };
const { apply } = Reflect;

/** An object with no inherited keys. */
class Named {
  [key: string | symbol]: MaybeShadow;
}
Object.setPrototypeOf(Named.prototype, null);
Reflect.deleteProperty(Named.prototype, "constructor");

/** What the typed arrays over one buffer share. */
export interface Memory {
  /** By the size of an element. */
  readonly cells: MaybeShadow[][];
  /** What else the program has laid over the buffer. */
  aliases: "none" | "floats" | "integers";
}

export class Store {
  named: Named | undefined = undefined;
  cells: MaybeShadow[] | undefined = undefined;
  /** The rest is for typed arrays. */
  offset = 0;
  length = Infinity;
  memory: Memory | undefined = undefined;
  round: ((x: number) => number) | undefined = undefined;
  holdsIntegers = false;

  /** A key that is an object is never converted, since that would run the program's code once more. */
  read(key: unknown): MaybeShadow {
    if (typeof key === "number") return this.cells?.[this.offset + key];
    if (typeof key !== "string" && typeof key !== "symbol") return undefined;
    return this.named?.[key] ?? (this.cells !== undefined && isNumeric(key) ? this.read(Number(key)) : undefined);
  }

  write(key: unknown, shadow: MaybeShadow): void {
    if (shadow === undefined && this.read(key) === undefined) return;
    if (typeof key === "number") {
      if (key < this.length) (this.cells ??= [])[this.offset + key] = shadow;
    } else if (typeof key === "string" || typeof key === "symbol") {
      if (isNumeric(key)) this.write(Number(key), shadow);
      else (this.named ??= new Named())[key] = shadow;
    }
  }

  /** Gives back the room of a key as well. */
  remove(key: unknown): void {
    if (this.read(key) === undefined) return;
    const isCell = typeof key === "number" || isNumeric(key as string);
    Reflect.deleteProperty(
      (isCell ? this.cells : this.named) as object,
      isCell ? this.offset + Number(key) : (key as string),
    );
  }

  copy(): Store {
    const copy = new Store();
    copy.named = this.named && Object.assign(new Named(), this.named);
    copy.cells = this.cells?.slice();
    return copy;
  }
}

/** Whether `key` names the same property as a number does. All such start with a minus or a digit. */
const isNumeric = (key: string | symbol): boolean =>
  typeof key === "string" && key.charCodeAt(0) <= 57 && String(Number(key)) === key;

/** A constructor that returns its argument lets a subclass add its private fields to any object. */
const Adopting = function (object: object): object {
  return object;
} as unknown as new (object: object) => object;

class Stamped extends Adopting {
  #store: Store;

  constructor(object: object, store: Store) {
    super(object);
    this.#store = store;
  }

  static storeOf(object: object): Store | undefined {
    return #store in object ? object.#store : undefined;
  }

  static replace(object: object, store: Store): Store {
    if (#store in object) object.#store = store;
    return store;
  }
}

export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** Gives a store to an object that has none. */
export function stamp(object: object, store: Store): Store {
  try {
    new Stamped(object, store);
  } catch {
    // An engine may refuse this for a frozen object, whose numbers cannot change anyway.
  }
  return store;
}

const memories = new WeakMap<object, Memory>();

export function memoryOf(buffer: object): Memory {
  if (!memories.has(buffer)) memories.set(buffer, { cells: [], aliases: "none" });
  return memories.get(buffer) as Memory;
}

export const TYPED_ARRAY_PROTOTYPE: Float64Array = Object.getPrototypeOf(Float64Array.prototype);

/** Reads a typed array's property as the engine has it, whatever a subclass says. */
function intrinsic<Key extends keyof Float64Array>(key: Key): (view: object) => Float64Array[Key] {
  const getter = Object.getOwnPropertyDescriptor(TYPED_ARRAY_PROTOTYPE, key)?.get as () => Float64Array[Key];
  return (view) => apply(getter, view, []);
}

export const typeOfView: (view: object) => string | undefined = intrinsic(Symbol.toStringTag);
export const lengthOfView = intrinsic("length");
const [bufferOf, byteOffsetOf] = [intrinsic("buffer"), intrinsic("byteOffset")];

const integerStore = (length: number): Store => Object.assign(new Store(), { length, holdsIntegers: true });

/** The store of all views that hold no floats, until one is given a wrong integer. It never holds a shadow. */
const INTEGERS = integerStore(-Infinity);

/** A store that can hold the shadows of a view of integers. */
export const ownStore = (view: object, store: Store): Store =>
  store === INTEGERS ? Stamped.replace(view, integerStore(lengthOfView(view))) : store;

const FLOAT_VIEWS: Readonly<Record<string, { size: number; round?: (x: number) => number }>> = {
  Float64Array: { size: 8 },
  Float32Array: { size: 4, round: fround },
  Float16Array: { size: 2, round: f16round },
};

/** Beyond this length an array made with room for all its elements is a slow one. */
const MOST_ROOM = 2 ** 24;

function viewStore(view: object): Store {
  const kind = FLOAT_VIEWS[typeOfView(view) ?? ""];
  if (kind === undefined) return INTEGERS;
  const store = new Store();
  store.memory = memoryOf(bufferOf(view));
  store.offset = byteOffsetOf(view) / kind.size;
  store.length = lengthOfView(view);
  store.round = kind.round;
  store.cells = store.memory.cells[kind.size] ??= new Array(Math.min(store.offset + store.length, MOST_ROOM));
  return store;
}

/** The store of a value, if it has one. A typed array always has, since another view may have left shadows in it. */
export function storeOf(value: unknown): Store | undefined {
  if (!isObject(value)) return undefined;
  return Stamped.storeOf(value) ?? (isView(value) ? stamp(value, viewStore(value)) : undefined);
}

export const storeFor = (object: object): Store => storeOf(object) ?? stamp(object, new Store());
