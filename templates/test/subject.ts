import { Layout } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import * as f from "../dist/index.js";

export { f };
export const layout = Layout.of(f);
export const oracle = new Oracle(layout);

/** A function on Floats as a function on bit patterns. */
export function onBits(operation) {
  return (...patterns) => f.toBits(operation(...patterns.map(f.fromBits)));
}
