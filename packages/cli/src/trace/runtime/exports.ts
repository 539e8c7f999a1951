// The shadows of exported variables. An importer finds one by its name and its double.
import { stray } from "./call.js";
import { isSame, type MaybeShadow } from "./shadow.js";
import type { Site } from "./sites.js";

interface Export {
  readonly companions: (() => MaybeShadow)[];
  /** The names that some module exports under this one. */
  readonly earlierNames: Set<string>;
}

export const exportsByName = new Map<string, Export>();

function exportNamed(name: string): Export {
  if (!exportsByName.has(name)) exportsByName.set(name, { companions: [], earlierNames: new Set() });
  return exportsByName.get(name) as Export;
}

export function exported(name: string, companion: () => MaybeShadow): void {
  exportNamed(name).companions.push(companion);
}

export function renamed(name: string, earlierName: string): void {
  if (name !== earlierName) exportNamed(name).earlierNames.add(earlierName);
}

/** Names may be swapped in a circle, so the search goes only this far. */
const MOST_RENAMINGS = 4;

export function shadowOfExport(name: string, value: number, renamings = 0): MaybeShadow {
  const found = exportsByName.get(name);
  if (found === undefined || renamings > MOST_RENAMINGS) return undefined;
  for (const companion of found.companions) {
    const shadow = companion();
    if (shadow !== undefined && isSame(shadow.value, value)) return shadow;
  }
  for (const earlierName of found.earlierNames) {
    const shadow = shadowOfExport(earlierName, value, renamings + 1);
    if (shadow !== undefined) return shadow;
  }
  return undefined;
}

export function imported(site: Site, name: string, value: unknown): MaybeShadow {
  if (typeof value !== "number") return undefined;
  return exportsByName.has(name) ? shadowOfExport(name, value) : stray(site, value);
}
