import * as exact from "@binade/exact/internal";
import { fit } from "../../../numerics/polynomial.js";
import { div, lift, split, sqrt, WORKING } from "../../../numerics/real.js";
import { list, oddTail, tabulate } from "./source.js";

const [asin, atan] = [exact.asin, exact.atan].map(lift);

const STEPS = 256;
/** The kernel takes sines up to 0.715. */
const LAST_SINE = 183;

/** The tables of the inverse trigonometric functions. */
export default function tables(): Record<string, unknown> {
  return {
    halfPi: list(split(div(exact.pi(WORKING), 2))),
    arctangents: tabulate(STEPS + 1, (index) => split(atan(index / STEPS))),
    arcsines: tabulate(LAST_SINE + 1, (index) => {
      const sine = index / STEPS;
      return [...split(asin(sine)), ...split(sqrt(1 - sine * sine), [26, 53])];
    }),
    atan: list(fit({ name: "atan", f: oddTail(atan), interval: [0, 3.9e-6], degree: 2, log2Bound: -55 })),
    asin: list(fit({ name: "asin", f: oddTail(asin), interval: [0, 7.9e-6], degree: 2, log2Bound: -56 })),
  };
}
