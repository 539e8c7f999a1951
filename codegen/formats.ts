/** One precision package. The generator derives everything else from the two widths. */
export interface FormatRow {
  /** The package is `@binade/<name>`. */
  readonly name: string;
  readonly exponentBits: number;
  /** The bits of the significand, the leading one included. */
  readonly precision: number;
  /** What people call the format. */
  readonly title: string;
}

/** The precisions to generate. A new one is one more row. */
export const FORMATS: readonly FormatRow[] = [
  { name: "f16", exponentBits: 5, precision: 11, title: "half precision (binary16)" },
  { name: "bf16", exponentBits: 8, precision: 8, title: "brain floating point (bfloat16)" },
  { name: "f32", exponentBits: 8, precision: 24, title: "single precision (binary32)" },
  { name: "f64", exponentBits: 11, precision: 53, title: "double precision (binary64)" },
  { name: "f128", exponentBits: 15, precision: 113, title: "quadruple precision (binary128)" },
  { name: "f256", exponentBits: 19, precision: 237, title: "octuple precision (binary256)" },
];
