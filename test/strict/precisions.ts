import { Layout } from "@binade/oracle/layout";
import { type FiniteRegion, regionAt } from "../../codegen/catalogue/regions.js";
import { FORMATS } from "../../codegen/formats.js";

/** The built packages, narrowest first. */
export const PRECISIONS = await Promise.all(
  FORMATS.map(async ({ name }) => {
    const ieee = await import(`@binade/${name}`);
    const strict = await import(`@binade/${name}/strict`);
    return { name, ieee, strict, layout: Layout.of(ieee) };
  }),
);

export type Precision = (typeof PRECISIONS)[number];

/** The region of a value, from its bits alone. -0, the infinities and NaN have none. */
export function regionOf({ ieee, layout }: Precision, x: unknown): FiniteRegion | undefined {
  const bits = ieee.toBits(x);
  if (!layout.isFinite(bits) || bits === layout.signBit) return undefined;
  const size = layout.magnitude(bits);
  const at = size === 0n ? 0 : size < layout.one ? 1 : size === layout.one ? 2 : 3;
  return regionAt(bits === size ? at : -at);
}
