/** Whether typed arrays put the least significant byte first on this machine. */
export const NATIVE_IS_LITTLE: boolean = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** The class of a typed array or DataView. Unlike `instanceof`, it holds for those of other realms. */
export function viewClass(value: unknown): unknown {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag];
}

/** The bytes of any view, as a plain `Uint8Array`: `slice` on one of Node's `Buffer`s would not copy. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Whether the buffer of `view` was detached, or has shrunk under it. A typed array then passes for an empty one. */
export function isGone(view: ArrayBufferView): boolean {
  try {
    // A DataView throws here, and a typed array in any method.
    if (view.byteLength === 0) (view as Partial<Uint8Array>).keys?.();
    return false;
  } catch {
    return true;
  }
}

/** The error for an argument of which {@link isGone} holds. */
export function memoryGone(operation: string, name: string): TypeError {
  return new TypeError(
    `${operation}: the memory of ${name} is detached or out of bounds: its buffer was transferred or shrunk`,
  );
}

/** `view`, which is the memory of the argument `name`, once it is known to be still there. */
export function present<View extends ArrayBufferView>(operation: string, name: string, view: View): View {
  if (isGone(view)) throw memoryGone(operation, name);
  return view;
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}

/**
 * Whether two views may have a byte in common. Nothing tells whether two `SharedArrayBuffer`s are one memory: each message
 * that carries one makes another object, and each `grow` of a `WebAssembly.Memory` makes a longer one.
 */
export function mayOverlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const start = a.byteOffset - b.byteOffset;
  if (start >= b.byteLength || start + a.byteLength <= 0) return false;
  return a.buffer === b.buffer || (isShared(a.buffer) && isShared(b.buffer));
}
