// Sets of regions, and the notation in which the catalogue writes them.
// The types of @binade/constraints are generated from the catalogue, so it reads that package's source, not its build.
import { FINITE_REGIONS, type FiniteRegion } from "../../packages/constraints/src/constraint/regions.js";

export { FINITE_REGIONS, type FiniteRegion };

/** A set of regions, from left to right. */
export type Regions = readonly FiniteRegion[];

/** The place of a region, from -3 for `"<-1"` to 3 for `">1"`. The points -1, 0 and 1 have the even places. */
export function place(region: FiniteRegion): number {
  return FINITE_REGIONS.indexOf(region) - 3;
}

/** The region at a place. */
export function regionAt(place: number): FiniteRegion {
  return FINITE_REGIONS[place + 3];
}

/** The region of `-x`. */
export function mirror(region: FiniteRegion): FiniteRegion {
  return regionAt(-place(region));
}

/** The region of `|x|`. */
export function magnitude(region: FiniteRegion): FiniteRegion {
  return regionAt(Math.abs(place(region)));
}

/** The regions that are in any of `sets`. */
export function union(...sets: Regions[]): Regions {
  return FINITE_REGIONS.filter((region) => sets.some((set) => set.includes(region)));
}

/** The regions of `-x` if `flip` is set, and otherwise of `x`. */
export function negated(regions: Regions, flip = true): Regions {
  return flip ? union(regions.map(mirror)) : regions;
}

/** The notation for the regions from place `first` to place `last`. */
function showInterval(first: number, last: number): string {
  const isPoint = (at: number): boolean => at % 2 === 0;
  const [low, high] = [Math.floor(first / 2), Math.ceil(last / 2) + 0];
  if (first === last) return regionAt(first);
  if (first === -3) return last === 3 ? "any" : `${isPoint(last) ? "<=" : "<"}${high}`;
  if (last === 3) return `${isPoint(first) ? ">=" : ">"}${low}`;
  return `${isPoint(first) ? "[" : "("}${low},${high}${isPoint(last) ? "]" : ")"}`;
}

/** A set of regions as text: `any`, `none`, or intervals such as `0`, `>=1` and `[0,1)`, with `|` between them. */
export function show(regions: Regions): string {
  const places = regions.map(place);
  const firsts = places.filter((at) => !places.includes(at - 1));
  const lasts = places.filter((at) => !places.includes(at + 1));
  return firsts.map((first, index) => showInterval(first, lasts[index])).join("|") || "none";
}

const EVERY_SET = FINITE_REGIONS.reduce<Regions[]>(
  (sets, region) => sets.flatMap((set) => [set, [...set, region]]),
  [[]],
);
const SETS_BY_TEXT = new Map(EVERY_SET.map((set) => [show(set), set]));

/** The set that `show` prints as `text`. */
export function read(text: string): Regions {
  const regions = SETS_BY_TEXT.get(text);
  if (regions === undefined) throw new Error(`the catalogue has "${text}", which is no set of regions`);
  return regions;
}
