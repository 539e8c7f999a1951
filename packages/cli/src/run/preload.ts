// Node imports this before the program, in each of its threads.
import Module from "node:module";
import * as tsxForRequire from "tsx/cjs/api";
import * as tsxForImport from "tsx/esm/api";
import { addressWith, redirect, redirectsIn } from "./redirects.js";

/** What the types of Node 20 lack. */
interface Loader {
  registerHooks?(hooks: { resolve: unknown }): void;
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
  _extensions: Record<string, (module: Module, file: string) => void>;
}

const loader = Module as unknown as Loader;
const redirects = redirectsIn(import.meta.url);
const hooks = addressWith("hooks.js", redirects);
const loadNatively = loader._extensions[".js"];

tsxForRequire.register();
tsxForImport.register();

if (loader.registerHooks === undefined) Module.register(hooks);
else loader.registerHooks({ resolve: (await import(hooks)).resolveSync });

// `require` does not pass through the hooks of Node 20.
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = (specifier, ...rest) =>
  redirect(redirects, specifier) ?? resolveFilename.call(Module, specifier, ...rest);

// tsx would compile a second copy of a precision for `require`, whose arrays the imported one would not know.
const loadWithTsx = loader._extensions[".js"];
const ourFiles = new Set(Object.values(redirects.files));
loader._extensions[".js"] = (module, file) => (ourFiles.has(file) ? loadNatively : loadWithTsx)(module, file);
