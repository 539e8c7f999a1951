export { quickParse } from "../native/parse.js";

/**
 * The engine's own shortest text of `x`, or `undefined` for a zero, whose sign it drops. ECMAScript requires the fewest
 * digits, but only recommends the nearest of those and then the even. This relies on the engine following that advice.
 */
export function quickString(x: number): string | undefined {
  return x === 0 ? undefined : String(x);
}
