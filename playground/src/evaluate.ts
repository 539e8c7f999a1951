import type { FloatApi } from "@binade/constraints";
import type { Formula } from "./formula.js";

/** What a program in one precision would get: every number and every step is rounded. */
export function evaluate<F>(f: FloatApi<F>, formula: Formula): F {
  switch (formula.type) {
    case "number":
      return f.parse(formula.text);
    case "constant":
      return f[formula.name];
    case "call": {
      const operation = f[formula.name as keyof FloatApi<F>] as (...operands: F[]) => F;
      return operation(...formula.operands.map((operand) => evaluate(f, operand)));
    }
  }
}
