import { type FloatLike, unwrap } from "@binade/constraints";
import { roundValue } from "../main/conversion/from.js";
import { parseAs } from "../main/text/parse.js";
import { copy, fromNumber, isFloat } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";

/** As the main entry's `from`, with errors that name `operation`. */
export function toPart(operation: string, value: FloatLike): Float {
  if (typeof value === "number") return fromNumber(value);
  if (isFloat(value)) return copy(value);
  return typeof value === "string" ? unwrap(parseAs(operation, value)) : roundValue(operation, value, "nearestEven");
}
