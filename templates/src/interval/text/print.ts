import { toHex as floatToHex } from "../../main/text/index.js";
import { isFinite } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { decorated, EMPTY, type Interval, operand } from "../interval.js";
import { textDown, textUp } from "../outward/decimals.js";

/** The decoration is shown unless it is the best that the bounds allow, which `parse` assumes. */
function layOut(x: Interval, lower: (lo: Float) => string, upper: (hi: Float) => string): string {
  if (x === EMPTY) return "[empty]";
  const { lo, hi, decoration: best } = decorated(x, "com");
  const bounds = isFinite(lo) || isFinite(hi) ? `[${lower(lo)}, ${upper(hi)}]` : "[entire]";
  return x.decoration === best ? bounds : `${bounds}_${x.decoration}`;
}

/**
 * Short decimal bounds that enclose `x`, each less than a step of the format outside it. A decoration follows if it is
 * weaker than the bounds allow.
 *
 * @example toString(sqrt(between(-1, 4))); // "[0, 2]_trv"
 */
export function toString(x: Interval): string {
  return layOut(operand("toString", x), textDown, textUp);
}

/**
 * The form to store: exact bounds, from which `parse` gives `x` back with its decoration.
 * @example toHex(between(1, 3)); // "[0x1p+0, 0x1.8p+1]"
 */
export function toHex(x: Interval): string {
  return layOut(operand("toHex", x), floatToHex, floatToHex);
}
