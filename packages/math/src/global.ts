import { replacementsFor } from "./replacements.js";

interface Installation {
  /** The properties to put back. One that was missing has no descriptor. */
  displaced: (readonly [name: string, descriptor: PropertyDescriptor | undefined])[];
}

/** Those that have not been undone, the oldest first. */
const installations: Installation[] = [];

function undo(installation: Installation): void {
  const index = installations.indexOf(installation);
  if (index < 0) return;
  installations.splice(index, 1);

  if (index < installations.length) {
    // A later one is still in force, and inherits the duty.
    installations[index].displaced = installation.displaced;
    return;
  }
  for (const [name, descriptor] of installation.displaced) {
    if (descriptor === undefined) Reflect.deleteProperty(Math, name);
    else Object.defineProperty(Math, name, descriptor);
  }
}

/**
 * Puts the functions of this package on the global `Math`, for code that cannot be edited. It does so afresh at each
 * call, and keeps the attributes of the properties.
 *
 * @returns A function that undoes this call. After several calls, the functions stay until all are undone, in any order.
 * @throws A `TypeError`, with nothing changed, if `Math` is frozen.
 */
export function install(): () => void {
  const replacements = replacementsFor(Math);
  const displaced = Object.keys(replacements).map(
    (name) => [name, Object.getOwnPropertyDescriptor(Math, name)] as const,
  );
  for (const [name, descriptor] of displaced) {
    const isOpen = descriptor ? descriptor.writable || descriptor.configurable : Object.isExtensible(Math);
    if (!isOpen && descriptor?.value !== replacements[name].value) {
      throw new TypeError(
        `install: Math.${name} is read-only. Install before Math is frozen, or import the functions.`,
      );
    }
  }

  Object.defineProperties(Math, replacements);
  const installation = { displaced };
  installations.push(installation);
  return () => undo(installation);
}
