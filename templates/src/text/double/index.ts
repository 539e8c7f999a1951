export { quickParse } from "../native/parse.js";

/** The engine's own shortest text of `x`, or `undefined` for a zero, whose sign it drops. */
export function quickString(x: number): string | undefined {
  return x === 0 ? undefined : String(x);
}
