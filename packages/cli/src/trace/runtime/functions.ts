// The shadows of `Math`'s functions, and of `**`.
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { onTheEdge } from "./branches.js";
import { placeOf } from "./call.js";
import { derive, errorOf, type MaybeShadow, NO_OPERAND, type Shadow, unfollowed } from "./shadow.js";
import type { Site } from "./sites.js";

const { abs } = Math;

type Native = (x: number, y: number) => number;
type Ours<F> = (x: F, y: F) => F;

/** Gives the shadow of `value`, which the engine's function made of the doubles of `x` and `y`. */
export type ShadowFunction = (site: Site, value: number, x: Shadow, y: Shadow) => MaybeShadow;

/** A step along the error of `x` that is long enough for doubles to show the slope over it. */
const stepOf = ({ value, error }: Shadow): number => (abs(error) < abs(value) * 2 ** -40 ? error * 2 ** 12 : error);

/** `name` is ours for the function that `native` approximates. */
export function shadowFunction(native: Native, name: keyof typeof f128): ShadowFunction {
  const narrowOf = f128[name] as Ours<f128.Float>;
  const wideOf = f256[name] as Ours<f256.Float>;

  return (site, value, given, y) => {
    if (given.standing === "unfollowed") return unfollowed(value, given.lostAt);
    if (y.standing === "unfollowed") return unfollowed(value, y.lostAt);
    const x = value === value ? given : onTheEdge(given);
    const wide = wideOf(x.f256, y.f256);
    const error = errorOf(value, wide);
    const areOperandsExact = x.error === 0 && y.error === 0;
    // JavaScript has its own rules for `1 ** NaN` and the like.
    const isByRule = value !== value || !Number.isFinite(x.value + y.value);
    if (areOperandsExact && (isByRule || (error === 0 && value !== 0))) return undefined;

    const [xStep, yStep] = [stepOf(x), stepOf(y)];
    const xSlope = xStep === 0 ? 0 : (native(x.value + xStep, y.value) - value) / xStep || 0;
    const ySlope = yStep === 0 ? 0 : (native(x.value, y.value + yStep) - value) / yStep || 0;
    const rounding = error - xSlope * x.error - ySlope * y.error;
    return derive(placeOf(site), value, narrowOf(x.f128, y.f128), wide, x, xSlope, y, ySlope, rounding);
  };
}

/** The shadow of `value`, which is `x` or its opposite, as `sign` says. */
export function signed(site: Site, value: number, x: Shadow, sign: number): MaybeShadow {
  if (sign > 0) return x;
  if (x.standing === "unfollowed") return unfollowed(value, x.lostAt);
  return derive(placeOf(site), value, f128.neg(x.f128), f256.neg(x.f256), x, -1, NO_OPERAND, 0, 0);
}
