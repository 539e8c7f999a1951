// The module hook that points a run's imports at our packages.
import { pathToFileURL } from "node:url";
import { settingsIn } from "./address.js";
import { redirect, type Redirects } from "./redirects.js";

const redirects = settingsIn<Redirects>(import.meta.url);

/** It serves in either thread, since it only passes on what `next` gives. */
export function resolve(specifier: string, context: unknown, next: (...args: unknown[]) => unknown): unknown {
  const file = redirect(redirects, specifier);
  return file === undefined ? next(specifier, context) : { url: pathToFileURL(file).href, shortCircuit: true };
}

export const inThisThread = { resolve };
