import { CATALOGUE } from "../catalogue/index.js";
import { type Domain, POWER } from "../catalogue/operation.js";
import type { FiniteRegion } from "../catalogue/regions.js";
import type { Shape } from "../catalogue/shape.js";

/** One end of a domain, and whether the function has a value there. `null` stands for no end. */
export type End = { readonly at: number; readonly isIncluded: boolean } | null;

/** The ends of an operand's domain. Poles between them are part of the shape. */
export interface Span {
  readonly low: End;
  readonly high: End;
}

/** A function's shape, with its name and a span for each operand that is no integer. It survives JSON. */
export type ShapeData = Shape & { readonly name: string; readonly domains: readonly Span[] };

/** The numbers between which each region lies. */
const LIMITS: Record<FiniteRegion, readonly [number, number]> = {
  "<-1": [-Infinity, -1],
  "-1": [-1, -1],
  "(-1,0)": [-1, 0],
  "0": [0, 0],
  "(0,1)": [0, 1],
  "1": [1, 1],
  ">1": [1, Infinity],
};

function endOf(region: FiniteRegion, side: 0 | 1): End {
  const limits = LIMITS[region];
  return Number.isFinite(limits[side]) ? { at: limits[side], isIncluded: limits[0] === limits[1] } : null;
}

function spanOf(domain: Domain): Span {
  const regions = domain.regions as readonly FiniteRegion[];
  return { low: endOf(regions[0], 0), high: endOf(regions[regions.length - 1], 1) };
}

/** Every function of the catalogue that declares its shape. */
export default function shapes(): ShapeData[] {
  return CATALOGUE.flatMap(({ name, shape, operands }) => {
    const domains = operands.filter(({ domain }) => domain !== POWER).map(({ domain }) => spanOf(domain));
    return shape === undefined ? [] : { name, ...shape, domains };
  });
}
