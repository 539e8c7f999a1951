import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

// The build may move any code into another file, but each module keeps a file of its own in dist/.
const MANIFEST = pathToFileURL(createRequire(import.meta.url).resolve("@binade/cli/package.json"));

/** The address of a module such as "run/hooks.js". With `settings`, it finds them in its own `import.meta.url`. */
export function addressOf(module: string, settings?: object): string {
  const address = new URL(`dist/${module}`, MANIFEST);
  if (settings !== undefined) address.searchParams.set("settings", JSON.stringify(settings));
  return address.href;
}

export function settingsIn<Settings>(address: string): Settings {
  return JSON.parse(new URL(address).searchParams.get("settings") as string);
}
