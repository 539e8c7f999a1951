import { wrongType } from "@binade/constraints/internal";
import * as backend from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { NAME } from "../../shared/format.js";

const isFloat = backend.isFloat;

/** `x`, once it is known to be a value of this format. Anything else would come out as a wrong number, with no error. */
export function checked(operation: string, x: Float): Float {
  if (isFloat(x)) return x;
  throw wrongType(operation, `a Float of ${NAME}, which from() makes`, x);
}
