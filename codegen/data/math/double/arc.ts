import * as exact from "@binade/exact/internal";
import { fit } from "../../../numerics/polynomial.js";
import { add, div, lift, mul, type Real, split, sqrt, sub, toDouble, WORKING } from "../../../numerics/real.js";
import { list, splitAt, tabulate } from "./source.js";

const [asin, atan] = [exact.asin, exact.atan].map(lift);

const STEPS = 128;
/** Multiples of this place add exactly, up to 4. */
const PLACE = -51;
/** Half of a step, and a little for the rounding of the argument. */
const REACH = 0.501 / STEPS;

/** The value and the slope of `f` at each step up to `last`, and a polynomial for the rest of it. */
function rows(name: string, f: (x: Real) => Real, slopeAt: (x: number) => Real, last: number): string {
  return tabulate(last * STEPS + 1, (step) => {
    const centre = step / STEPS;
    const value = f(exact.fromNumber(centre));
    const slope = slopeAt(centre);
    const curve = fit({
      name: `${name} near ${centre}`,
      f: (t) => div(sub(f(add(centre, t)), add(value, mul(slope, t))), mul(t, t)),
      interval: [step === 0 ? 0 : -REACH, REACH],
      degree: 6,
      // The error may be 2^-53 of the curve, and 2^-74 of the argument.
      weight: (t, y) => (t * t) / (t * t * Math.abs(y) + (centre + t) * 2 ** -21),
      log2Bound: -53,
    });
    return [...splitAt(value, PLACE), ...split(slope, [26, 53]), ...curve];
  });
}

/** The tables of the inverse trigonometric functions. */
export default function tables(): Record<string, unknown> {
  const halfPi = div(exact.pi(WORKING), 2);
  return {
    halfPi: toDouble(halfPi),
    halfPiParts: list(splitAt(halfPi, PLACE)),
    atan: rows("atan", atan, (x) => div(1, 1 + x * x), 1),
    asin: rows("asin", asin, (x) => div(1, sqrt(1 - x * x)), 1 / 2),
  };
}
