import type { AnyFloatApi } from "@binade/constraints";

/** From the narrowest to the widest. */
export const PRECISIONS = ["f16", "bf16", "f32", "f64", "f128", "f256"] as const;

export type Precision = (typeof PRECISIONS)[number];

export function load(precision: Precision): Promise<AnyFloatApi> {
  return import(`@binade/${precision}`);
}
