// Importing this lets a thread load TypeScript, and puts `addHooks` in the same chain of module hooks as tsx.
import Module from "node:module";
import * as tsxForRequire from "tsx/cjs/api";
import * as tsxForImport from "tsx/esm/api";
import { addressOf } from "./address.js";

/** What the types of Node 20 lack. */
interface Loader {
  registerHooks?(hooks: object): unknown;
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
  _extensions: Record<string, (module: Module, file: string) => void>;
}

export const loader = Module as unknown as Loader;

/** How Node loads a file before tsx has started. */
export const loadNatively = loader._extensions[".js"];

/** Starts tsx, and tells whether its hooks run in this thread. It shuns `registerHooks` in some Nodes that have it. */
function startTsx(): boolean {
  const { register } = Module;
  let isInThisThread = true;
  Module.register = (...args: unknown[]): void => {
    isInThisThread = false;
    Reflect.apply(register, Module, args);
  };
  tsxForRequire.register();
  tsxForImport.register();
  Module.register = register;
  return isInThisThread;
}

const hooksRunHere = startTsx();

/**
 * Puts a module's hooks before those so far. Node takes its exports `resolve` and `load` for a thread of their own, which
 * `require` passes by; or else its export `inThisThread`, in which they give no promises.
 */
export async function addHooks(address: string): Promise<void> {
  if (hooksRunHere) loader.registerHooks?.((await import(address)).inThisThread);
  else Module.register(address);
}

await addHooks(addressOf("run/typescript-hooks.js"));
