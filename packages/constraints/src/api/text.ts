/** The part of `FloatApi` that reads and prints text. */
export type TextApi<F> = Record<never, F>;

/** The part of `FloatApi` with the checked and directed conversions. */
export type ConversionApi<F> = Record<never, F>;
