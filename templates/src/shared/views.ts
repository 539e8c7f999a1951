/** Whether typed arrays put the least significant byte first on this machine. */
export const NATIVE_IS_LITTLE: boolean = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** The class of a typed array or DataView. Unlike `instanceof`, it holds for those of other realms. */
export function viewClass(value: unknown): unknown {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag];
}
