/** Whether a typed array would take `key` for an index, in range or not. */
function isIndex(key: string | symbol): key is string {
  return typeof key === "string" && String(Number(key)) === key;
}

/**
 * `Class`, on whose instances `array[0] = x` throws, in sloppy code too. It would else make a property that no operation
 * reads. The Proxy that sees it lies behind the class's prototype, so nothing that an array does have ever reaches it.
 */
export function refusingIndexes<Class extends { readonly prototype: object }>(Class: Class): Class {
  function set(target: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    if (!isIndex(key)) return Reflect.set(target, key, value, receiver);
    throw new TypeError(`A FloatArray has no indexes: write array.set(${key}, x), not array[${key}] = x`);
  }
  Object.setPrototypeOf(Class.prototype, new Proxy({}, { set }));
  return Class;
}
