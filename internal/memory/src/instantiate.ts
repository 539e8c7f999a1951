// Only the parts of two web standards that are used here, so that the package needs neither DOM nor Node types.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** What every kernel module exports. */
export interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer };
}

/**
 * The exports of a kernel module, or `null` where it cannot run: the engine has no WebAssembly or no SIMD, or the page's
 * content security policy forbids it. Callers then take a slower path to the same bits.
 */
export function instantiate<Exports extends KernelExports>(base64: string): Exports | null {
  try {
    const characters = atob(base64);
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return null;
  }
}
