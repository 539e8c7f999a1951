import type { Precision } from "../../../precision.js";
import { sourceOf } from "../../../stages/source.js";
import fastPaths from "../fast-paths.js";
import { STAGES } from "./stages/index.js";

/** The powers that programs ask for most, which one operation rounds correctly. */
const SHORTCUTS: Readonly<Record<string, readonly { when: string; result: string }[]>> = {
  pow: [
    { when: "y === 2", result: "x * x" },
    { when: "y === 0.5 && x > 0", result: "Math.sqrt(x)" },
  ],
  powi: [{ when: "n === 2", result: "x * x" }],
};

/** Every math function, with the source of its `first` stage if it has one, and of the `others`. */
export default function functions(precision: Precision): unknown {
  return fastPaths(precision).functions.map((entry) => {
    const [first = false, ...others] = (STAGES[entry.name] ?? []).map(sourceOf);
    return { ...entry, first, others, shortcuts: SHORTCUTS[entry.name] ?? false };
  });
}
