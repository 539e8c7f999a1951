import { type FloatApi, FloatError, type FormulaApi } from "@binade/constraints";

/** What a program in one precision would get. Where `clamp` would throw at its bounds, that is NaN. */
export function evaluate<F>(f: Pick<FloatApi<F>, "NAN">, { formula }: FormulaApi<F>, text: string): F {
  try {
    return formula([], text)();
  } catch (error) {
    if (error instanceof FloatError && error.kind === "OutOfRange") return f.NAN;
    throw error;
  }
}
