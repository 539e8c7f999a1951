import * as definitions from "../../packages/constraints/src/constraint/definitions.js";
import { type Regions, show } from "./regions.js";

/** The names of the three forms of an operation. */
export function formsOf(name: string): { throwing: string; trying: string; checked: string } {
  const capitalised = name[0].toUpperCase() + name.slice(1);
  return { throwing: name, trying: `try${capitalised}`, checked: `checked${capitalised}` };
}

/** The regions of each built-in constraint that holds only finite values, the tightest first. */
export const CONSTRAINTS = new Map(
  Object.values(definitions)
    .filter((definition) => definition !== definitions.NON_NAN)
    .sort((a, b) => a.regions.length - b.regions.length)
    .map(({ name, regions }) => [name as string, regions as Regions]),
);

/** The name of the constraint that holds just `regions`, and failing that their notation. */
export function nameOf(regions: Regions): string {
  const text = show(regions);
  return [...CONSTRAINTS].find(([, held]) => show(held) === text)?.[0] ?? text;
}
