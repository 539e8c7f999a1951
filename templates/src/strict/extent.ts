// The values of this format that a constraint holds.
import type { Region } from "@binade/constraints";
import type { Bound, Definition } from "@binade/constraints/internal";
import { nextDown, nextUp } from "../main/anatomy.js";
import * as backend from "../shared/backend/index.js";
import { from, fromRounded } from "../main/conversion/index.js";
import type { Float } from "../shared/float.js";
import { INFINITY, MAX, MIN_POSITIVE_SUBNORMAL, ONE, ZERO } from "../shared/limits.js";
import { max, min } from "../main/sign.js";
import { plusZero } from "./tidy.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const abs = backend.abs;
const le = backend.le;
const lt = backend.lt;
const neg = backend.neg;

/** The values from `low` to `high` whose magnitude is at least `least`. Both ends are inside, unless they cross. */
export interface Extent {
  readonly low: Float;
  readonly high: Float;
  readonly least: Float;
}

/** The test of whether a Float lies in an extent. */
export function testOf({ low, high, least }: Extent): (x: Float) => boolean {
  return (x) => le(low, x) && le(x, high) && le(least, abs(x));
}

/** The least and the greatest value in `region`. */
function endsOf(region: Region): Float[] {
  const ends = {
    "0": [ZERO, ZERO],
    "(0,1)": [MIN_POSITIVE_SUBNORMAL, nextDown(ONE)],
    "1": [ONE, ONE],
    ">1": [nextUp(ONE), MAX],
    "+inf": [INFINITY, INFINITY],
  };
  const mirrors = { "(-1,0)": "(0,1)", "-1": "1", "<-1": ">1", "-inf": "+inf" } as const;
  if (region in ends) return ends[region as keyof typeof ends];
  return ends[mirrors[region as keyof typeof mirrors]].map(neg).reverse();
}

/** The bounds round as values do, but the regions hold whatever the bounds round to. */
export function extentOf({ regions, bounds = {} }: Definition): Extent {
  const ends = regions.flatMap(endsOf);
  // Where only integers hold, no value is rounded, and so the bounds count exactly.
  const rounded = (bound: Bound | undefined, side: "floor" | "ceil"): Float[] =>
    bound === undefined ? [] : [bounds.integer ? fromRounded(bound, side) : from(bound)];
  const inward = (x: Float, toInteger: (x: Float) => Float): Float => (bounds.integer ? toInteger(x) : x);

  const leasts = [ends.map(abs).reduce(min), ...rounded(bounds.absGt, "floor").map(nextUp)];
  const lows = [ends.reduce(min), ...rounded(bounds.gte, "ceil"), ...rounded(bounds.gt, "floor").map(nextUp)];
  const highs = [ends.reduce(max), ...rounded(bounds.lte, "floor"), ...rounded(bounds.lt, "ceil").map(nextDown)];
  const least = inward(leasts.reduce(max), backend.ceil);
  const low = inward(lows.reduce(max), backend.ceil);
  const high = inward(highs.reduce(min), backend.floor);
  return {
    low: plusZero(lt(abs(low), least) ? least : low),
    high: plusZero(lt(abs(high), least) ? neg(least) : high),
    least,
  };
}
