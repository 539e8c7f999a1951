// How `console.log` shows an array, in the runtimes and test runners that follow Node's protocol.
import type { FloatArrayOf } from "@binade/constraints";
import { isGone } from "@binade/memory";
import { toString } from "../main/text/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";

/** The key of the method that they call. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What they pass to it. A limit of `null` is none. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
}

/** The text of the first of `length` things, and a count of those that `options` leave out. */
export function firstItems(
  length: number,
  noun: string,
  textOf: (index: number) => string,
  { maxArrayLength = 100 }: InspectOptions = {},
): string[] {
  const items = Array.from({ length: Math.min(maxArrayLength ?? length, length) }, (_, index) => textOf(index));
  const rest = length - items.length;
  return rest === 0 ? items : [...items, `... ${rest} more ${noun}${rest === 1 ? "" : "s"}`];
}

/** As in `[ 0.1, -0, NaN ]`. */
export function listOf(array: FloatArrayOf<Float>, options?: InspectOptions): string {
  const items = firstItems(array.length, "item", (index) => toString(array.get(index)), options);
  return items.length === 0 ? "[]" : `[ ${items.join(", ")} ]`;
}

/** What stands for elements whose memory is gone. */
export const GONE = "[ <detached or out of bounds> ]";

/** As in `FloatArray<f32>(3) [ 0.1, -0, NaN ]`. It never throws, since it serves to find out what went wrong. */
export function inspect(array: FloatArrayOf<Float>, options?: InspectOptions): string {
  const title = `FloatArray<${NAME}>`;
  return isGone(array.bytes) ? `${title} ${GONE}` : `${title}(${array.length}) ${listOf(array, options)}`;
}
