// Node heeds no `--import` in a worker whose code is a script in a string.
import { syncBuiltinESMExports } from "node:module";
import { Script } from "node:vm";
import threads, { type WorkerOptions } from "node:worker_threads";

function isScript(code: string): boolean {
  try {
    new Script(code);
    return true;
  } catch {
    return false;
  }
}

/** Makes such workers import the module at `address` first. */
export function preloadInWorkers(address: string): void {
  const withPreload = (code: string): string =>
    `import(${JSON.stringify(address)}).then(() => void (0, eval)(${JSON.stringify(code)}))`;

  threads.Worker = class Worker extends threads.Worker {
    constructor(source: string | URL, options?: WorkerOptions) {
      super(options?.eval && typeof source === "string" && isScript(source) ? withPreload(source) : source, options);
    }
  };
  syncBuiltinESMExports();
}
