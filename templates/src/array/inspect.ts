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

/** As in `FloatArray<f32>(3) [ 0.1, -0, NaN ]`. It never throws, since it serves to find out what went wrong. */
export function inspect(array: FloatArrayOf<Float>, { maxArrayLength = 100 }: InspectOptions = {}): string {
  const title = `FloatArray<${NAME}>`;
  if (isGone(array.bytes)) return `${title} [ <detached or out of bounds> ]`;

  const { length } = array;
  const items = Array.from(array.subarray(0, Math.max(maxArrayLength ?? length, 0)), toString);
  const rest = length - items.length;
  if (rest > 0) items.push(`... ${rest} more ${rest === 1 ? "item" : "items"}`);
  return `${title}(${length}) ${length === 0 ? "[]" : `[ ${items.join(", ")} ]`}`;
}
