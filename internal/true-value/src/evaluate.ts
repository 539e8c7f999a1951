import { type FloatApi, FloatError, type FormulaApi } from "@binade/constraints";

/** Names and their formulas. A later one may use an earlier one, and the last is the result. */
export type Entries = readonly (readonly [name: string, text: string])[];

/** What a program in one precision would get. Where `clamp` would throw at its bounds, that is NaN. */
export function evaluate<F>(f: Pick<FloatApi<F>, "NAN">, { formula }: FormulaApi<F>, entries: Entries): F {
  try {
    return formula([], Object.fromEntries(entries))()[entries[entries.length - 1][0]];
  } catch (error) {
    if (error instanceof FloatError && error.kind === "OutOfRange") return f.NAN;
    throw error;
  }
}
