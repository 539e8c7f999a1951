// The number line, cut at -1, 0 and 1. A constraint's type is a set of these regions, so subtyping comes free.

/** The regions of the finite numbers, from left to right. */
export const FINITE_REGIONS = ["<-1", "-1", "(-1,0)", "0", "(0,1)", "1", ">1"] as const;

/** A piece of the finite number line. Both zeros are in `"0"`. */
export type FiniteRegion = (typeof FINITE_REGIONS)[number];

/** A piece of the number line. Every value lies in exactly one. */
export type Region = FiniteRegion | "-inf" | "+inf" | "NaN";

declare const region: unique symbol;
declare const names: unique symbol;

/**
 * The brand of a value that lies in one of the regions `R`. It exists only in the compiler.
 *
 * @example
 * type AtLeastOne = Float & In<"1" | ">1">;
 */
export interface In<out R extends Region> {
  readonly [region]: R;
}

/**
 * The brand of a value that has passed the range called `Name`. It exists only in the compiler.
 *
 * @example
 * type AnyPercent = Named<"Percent">;
 */
export interface Named<Name extends string> {
  readonly [names]: Record<Name, true>;
}

/** The region in which `x` lies. */
export function regionOf(x: number | bigint): Region {
  if (x > 1) return x === Infinity ? "+inf" : ">1";
  if (x > 0) return x < 1 ? "(0,1)" : "1";
  // QuickJS gets the order of a number and a bigint wrong if both are negative.
  if (-x > 1) return x === -Infinity ? "-inf" : "<-1";
  if (x < 0) return -x < 1 ? "(-1,0)" : "-1";
  return Number.isNaN(x) ? "NaN" : "0";
}
