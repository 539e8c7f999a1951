import type { ComplexOf } from "@binade/constraints";
import { wrongType } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BITS, NAME } from "../shared/format.js";

/** A complex number of this package's precision: read-only data, `{ re, im }`. Compare two with `eq`. */
export type Complex = ComplexOf<Float>;

// Every double is a Float of f64. The shorter test leaves V8 room to inline the function that follows it.
const isFloat = BITS === 64 ? (x: unknown): boolean => typeof x === "number" : backend.isFloat;

/** Whether `value` has two parts of this format. */
export function isComplex(value: unknown): value is Complex {
  return (
    typeof value === "object" && value !== null && isFloat((value as Complex).re) && isFloat((value as Complex).im)
  );
}

function refuse(operation: string, value: unknown): never {
  throw wrongType(operation, `a Complex of ${NAME}, which complex(re, im) or from() of ./complex makes`, value);
}

/** `z`, once it is known to be a complex number of this format. */
export function checked(operation: string, z: Complex): Complex {
  return isComplex(z) ? z : refuse(operation, z);
}
