import * as functions from "./functions.js";

/** By name, each function as a property of `target`, with the attributes that the property of that name has there. */
export function replacementsFor(target: object): PropertyDescriptorMap {
  const entries = Object.entries(functions).map(([name, value]) => {
    const {
      writable = true,
      enumerable = false,
      configurable = true,
    } = Object.getOwnPropertyDescriptor(target, name) ?? {};
    return [name, { value, writable, enumerable, configurable }];
  });
  return Object.fromEntries(entries);
}
