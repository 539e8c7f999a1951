import type { ArrayApi } from "@binade/constraints";
import { type Arguments, type Call, type Exports, functionsOf, LENGTH, listOf, type Run } from "./call.js";

/** The calls of `./formula`. */
export default function formulaCalls({ formula: exports, array }: Record<string, Exports>): Call[] {
  const { FloatArray } = array as unknown as ArrayApi<unknown>;
  const source = [["x", "y"], "x * y + 1"];
  const formula = (exports.formula as Run)(...source);
  const [strings] = ((...args: unknown[]) => args)`${0} * ${0} + 1`;
  const table: Record<string, Arguments> = {
    calc: (x, y) => [strings, x, y],
    apply: (x, y, z) => [formula, [FloatArray.from(listOf(x, y, z)), y]],
  };
  return functionsOf(exports).map(([name, run]) => ({
    name,
    run,
    args: table[name] ?? (() => source),
    count: name === "apply" ? LENGTH : 1,
    isHeavy: !Object.hasOwn(table, name),
  }));
}
