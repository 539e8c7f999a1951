import * as exact from "@binade/exact/internal";
import { type Interval, taylorUnder } from "../../../numerics/derivatives.js";
import { evaluatedAs } from "../../../numerics/evaluation.js";
import { fit } from "../../../numerics/polynomial.js";
import { add, div, lift, mul, type Real, split, sqrt, sub, toDouble, WORKING } from "../../../numerics/real.js";
import { list, splitAt, tabulateLong } from "./source.js";

const [asin, atan] = [exact.asin, exact.atan].map(lift);

const STEPS = 128;
/** Multiples of this place add exactly, up to 4. */
export const ARC_PLACE = -51;
/** Half of a step, and a little for the rounding of the argument. */
const REACH = 0.501 / STEPS;

/** As in `arcBall`. */
const evaluation = evaluatedAs("c0 + (x * c1 + x2 * (c2 + x * (c3 + x * c4 + x2 * (c5 + x * c6))))");

/** The least (centre + t) / t² on a cell. It falls as t leaves zero, on either side. */
function argumentOverSquare(centre: number, cell: Interval): number {
  return Math.min(...cell.map((t) => (t === 0 ? Infinity : (centre + t) / (t * t))));
}

/** The value and the slope of `f` at each step up to `last`, and a polynomial for the rest of it. */
function rows(name: string, f: (x: Real) => Real, slopeAt: (x: number) => Real, last: number): string {
  return tabulateLong(last * STEPS + 1, (step) => {
    const centre = step / STEPS;
    const value = f(exact.fromNumber(centre));
    const slope = slopeAt(centre);
    const curve = fit({
      name: `${name} near ${centre}`,
      f: (t) => div(sub(f(add(centre, t)), add(value, mul(slope, t))), mul(t, t)),
      // Up to 1/2, coefficient n of asin is at most 2ⁿ / n, as in -ln(1 - x). That of atan is at most 1 / n anywhere.
      derivatives: taylorUnder(2, 1 / 2),
      interval: [step === 0 ? 0 : -REACH, REACH],
      degree: 6,
      evaluation,
      // Times t², the error may be 5 × 2^-53 of the curve, and 2^-74 of the argument.
      scale: (least, cell) => 5 * least + argumentOverSquare(centre, cell) * 2 ** -21,
      log2Bound: -53,
    });
    return [...splitAt(value, ARC_PLACE), ...split(slope, [26, 53]), ...curve];
  });
}

/** An angle for a stage: a multiple of 2^-51, and the rest in as few digits as keep it within 2^-68. */
function abbreviatedAngle(angle: Real): number[] {
  const [hi, lo] = splitAt(angle, ARC_PLACE);
  for (let digits = 1; ; digits++) {
    const short = Number(lo.toPrecision(digits));
    if (Math.abs(short - lo) < 0.99 * 2 ** -68 && Math.abs(short) <= 2 ** -52) return [hi, short];
  }
}

/** The tables of the inverse trigonometric functions. */
export default function tables(): Record<string, unknown> {
  const halfPi = div(exact.pi(WORKING), 2);
  return {
    halfPi: toDouble(halfPi),
    halfPiParts: list(splitAt(halfPi, ARC_PLACE)),
    atan: rows("atan", atan, (x) => div(1, 1 + x * x), 1),
    asin: rows("asin", asin, (x) => div(1, sqrt(1 - x * x)), 1 / 2),
    arctangents: tabulateLong(11 * 64 + 1, (row) =>
      abbreviatedAngle(atan(2 ** ((row >> 6) - 5) * (1 + (row & 63) / 64))),
    ),
    arcsines: tabulateLong(508, (row) => abbreviatedAngle(asin(row / 512))),
  };
}
