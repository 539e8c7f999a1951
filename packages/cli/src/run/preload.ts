// Node imports this before the program, in each of its threads and processes.
import { addressOf, settingsIn } from "./address.js";
import { addHooks, loader, loadNatively } from "./loader.js";
import { redirect, type Redirects } from "./redirects.js";
import { preloadInWorkers } from "./workers.js";

const redirects = settingsIn<Redirects>(import.meta.url);

await addHooks(addressOf("run/hooks.js", redirects));
preloadInWorkers(import.meta.url);

const resolveFilename = loader._resolveFilename;
loader._resolveFilename = (specifier, ...rest) =>
  redirect(redirects, specifier) ?? resolveFilename.call(loader, specifier, ...rest);

// tsx would compile a second copy of a precision for `require`, whose arrays the imported one would not know.
const ourFiles = new Set(Object.values(redirects.files));
for (const extension of [".js", ".mjs"]) {
  const loadWithTsx = loader._extensions[extension];
  loader._extensions[extension] = (module, file) => (ourFiles.has(file) ? loadNatively : loadWithTsx)(module, file);
}
