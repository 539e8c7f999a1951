// Only the parts of two web standards that are used here, so that the package needs neither DOM nor Node types.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** Only workerd, which runs Cloudflare's Workers, has this. */
declare const WebSocketPair: unknown;

/** A kernel's module in base 64, or compiled already. */
export type Code = string | object;

/** What every kernel module exports. */
export interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer };
}

/** The module, or `null` if the engine refuses it. */
function compile(base64: string): object | null {
  try {
    const characters = atob(base64);
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}

/**
 * A kernel's code, for the top level of a module. workerd compiles WebAssembly only while a Worker starts, so there it is
 * compiled now. Any other engine waits for its first use. A bundler drops this call with the kernel.
 */
export function embed(base64: string): Code {
  return (typeof WebSocketPair === "function" && compile(base64)) || base64;
}

/**
 * The exports of a kernel module, or `null` where it cannot run: the engine has no WebAssembly or no SIMD, or the page's
 * content security policy forbids it. Callers then take a slower path to the same bits.
 */
export function instantiate<Exports extends KernelExports>(code: Code): Exports | null {
  const module = typeof code === "string" ? compile(code) : code;
  try {
    return module && (new WebAssembly.Instance(module).exports as Exports);
  } catch {
    return null;
  }
}
