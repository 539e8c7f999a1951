import { replacementsFor } from "./replacements.js";

/**
 * A stand-in for the global `Math`, which it leaves alone. It has the functions of this package, and all else that the
 * global one had when this package was loaded: `PI`, `sqrt`, `floor`, `random` and so on.
 */
export const Math: Math = Object.create(Object.prototype, {
  ...Object.getOwnPropertyDescriptors(globalThis.Math),
  ...replacementsFor(globalThis.Math),
});
