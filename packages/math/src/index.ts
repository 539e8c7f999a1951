/**
 * `Math` for plain numbers, with the same bits on every engine. Each function returns its exact result rounded once, and
 * coerces its arguments and treats special values as ECMAScript says.
 *
 * @module
 */
export * from "./functions.js";
export { install } from "./global.js";
export { Math } from "./object.js";
