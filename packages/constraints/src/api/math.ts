/** The part of `FloatApi` with the math functions. */
export type MathApi<F> = Record<never, F>;
