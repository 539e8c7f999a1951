// The shadows of what a CommonJS module exports, for the ES modules that import it.
import { exported } from "./exports.js";
import { keysOf, peek } from "./looking.js";
import { get } from "./properties.js";
import { storeOf } from "./stores.js";

/** tsx exports through getters of its own making, which a program cannot see being called. */
function readCompiled(exports: unknown, name: string): unknown {
  try {
    return (exports as Record<string, unknown>)[name];
  } catch {
    // It passes on an export of a module that has not yet run.
    return undefined;
  }
}

/** Node copies what a CommonJS module exports when it is first imported. This notes the shadows of that time. */
export function exportedByCommonJs(exports: unknown, path: string): void {
  const isCompiled = /\.c?tsx?$/.test(path) && peek(exports, "__esModule") === true;
  for (const name of keysOf(exports)) {
    const value = isCompiled ? readCompiled(exports, name) : peek(exports, name);
    if (typeof value !== "number") continue;
    const shadow = isCompiled ? get(exports, name, value) : storeOf(exports)?.read(name);
    exported(name, () => shadow);
  }
}
