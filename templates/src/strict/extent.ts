// The values of this format that a constraint holds.
import type { Region } from "@binade/constraints";
import type { Bound, Definition } from "@binade/constraints/internal";
import { nextDown, nextUp } from "../main/anatomy.js";
import { abs, lt, neg } from "../shared/backend/index.js";
import { from } from "../main/conversion/index.js";
import type { Float } from "../shared/float.js";
import { INFINITY, MAX, MIN_POSITIVE_SUBNORMAL, ONE, ZERO } from "../shared/limits.js";
import { max, min } from "../main/sign.js";
import { plusZero } from "./tidy.js";

/** The values from `low` to `high` whose magnitude is at least `least`. Both ends are inside, unless they cross. */
export interface Extent {
  readonly low: Float;
  readonly high: Float;
  readonly least: Float;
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
  const rounded = (bound: Bound | undefined): Float[] => (bound === undefined ? [] : [from(bound)]);

  const least = [ends.map(abs).reduce(min), ...rounded(bounds.absGt).map(nextUp)].reduce(max);
  const low = [ends.reduce(min), ...rounded(bounds.gte), ...rounded(bounds.gt).map(nextUp)].reduce(max);
  const high = [ends.reduce(max), ...rounded(bounds.lte), ...rounded(bounds.lt).map(nextDown)].reduce(min);
  return {
    low: plusZero(lt(abs(low), least) ? least : low),
    high: plusZero(lt(abs(high), least) ? neg(least) : high),
    least,
  };
}
