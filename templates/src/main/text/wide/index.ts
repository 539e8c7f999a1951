export { quickParse } from "./parse.js";

/** A double cannot settle the digits of a wide value, so they always come from `@binade/exact`. */
export function quickString(): undefined {
  return undefined;
}
