import type { Members } from "./core.js";

type UnaryName =
  | ("exp" | "exp2" | "expm1" | "ln" | "ln1p" | "log2" | "log10" | "cbrt")
  | `${"" | "a"}${"sin" | "cos" | "tan"}${"" | "h"}`
  | ("erf" | "erfc" | "gamma" | "toDegrees" | "toRadians");

/** The part of `FloatApi` with the math functions. */
export interface MathApi<F>
  extends Members<UnaryName, (x: F) => F>, Members<"log" | "pow" | "hypot" | "atan2", (a: F, b: F) => F> {
  readonly powi: (x: F, n: number) => F;
  readonly sinCos: (x: F) => [F, F];
  readonly lnGamma: (x: F) => [F, 1 | -1];
}
