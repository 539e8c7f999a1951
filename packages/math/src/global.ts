import { replacementsFor } from "./replacements.js";

/** A property of `Math`. One that is missing has no descriptor. */
type Property = readonly [name: string, descriptor: PropertyDescriptor | undefined];

/** Every copy of this package in a realm reads the others' installations, so no release may change this shape. */
interface Installation {
  /** The properties to put back. */
  displaced: Property[];
}

const SHARED = Symbol.for("binade.math.installations");
const ownInstallations: Installation[] = [];

/** Those that have not been undone, the oldest first. All copies use the list of the first to install. */
function sharedInstallations(): Installation[] {
  // This does not throw where the property exists, or where the global object is frozen.
  Reflect.defineProperty(globalThis, SHARED, { value: ownInstallations });
  return Reflect.get(globalThis, SHARED) ?? ownInstallations;
}

/** `property` as `Math` can take it now: one that was sealed takes only a new value. It throws if there is no way. */
function restorable([name, descriptor]: Property): Property {
  const current = Object.getOwnPropertyDescriptor(Math, name);
  const isOpen = current ? current.configurable : descriptor === undefined || Object.isExtensible(Math);
  if (isOpen) return [name, descriptor];
  const isValue = descriptor !== undefined && "value" in descriptor;
  if (isValue && (current?.writable || current?.value === descriptor.value)) return [name, { value: descriptor.value }];
  throw new TypeError(`install: Math.${name} cannot be put back. Undo before Math is frozen or sealed.`);
}

function undo(installations: Installation[], installation: Installation): void {
  const index = installations.indexOf(installation);
  if (index < 0) return;
  const later: Installation | undefined = installations[index + 1];
  if (later === undefined) {
    for (const [name, descriptor] of installation.displaced.map(restorable)) {
      if (descriptor === undefined) Reflect.deleteProperty(Math, name);
      else Object.defineProperty(Math, name, descriptor);
    }
  } else {
    // It is still in force, and inherits the duty. Another release may have other functions.
    later.displaced = [...new Map([...later.displaced, ...installation.displaced])];
  }
  installations.splice(index, 1);
}

/**
 * Puts the functions of this package on the global `Math`, for code that cannot be edited. It does so afresh at each
 * call, and keeps the attributes of the properties.
 *
 * @returns A function that undoes this call. After several calls, by any copies of this package, the functions stay until
 * all are undone, in any order. It throws a `TypeError`, with nothing changed, if `Math` has been frozen since.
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
  const installations = sharedInstallations();
  installations.push(installation);
  return () => undo(installations, installation);
}
