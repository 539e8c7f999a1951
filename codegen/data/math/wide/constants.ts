import type { Precision } from "../../../precision.js";
import { ball, ballWords, pointer, ZERO_EXPONENT } from "./encode.js";
import { div, fixed, PI } from "./fixed.js";
import layoutOf from "./layout.js";
import { byRatio, polynomial } from "./polynomial.js";

/** What every module of the wide math has: exact powers of two, π, and the series behind division and roots. */
export default function constants(format: Precision): Record<string, string> {
  const layout = layoutOf(format);
  const around = (exponent: number, radius: number): string =>
    pointer("Ball", ballWords(1n << BigInt(layout.width - 1), exponent, radius, layout));

  // (1 - x)^(-1/k), where x is the residual that a double leaves: under 16 of its roundings.
  const binomial = (k: number): string =>
    polynomial({ coefficient: byRatio((n) => [k * (n - 1) + 1, k * n]), reach: 8 * Number.EPSILON }, layout);

  return {
    zero: around(ZERO_EXPONENT, 0),
    half: around(0, 0),
    one: around(1, 0),
    minPositive: around(format.minExponent + 1, 0),
    infinity: around(-ZERO_EXPONENT, 0),
    unknown: around(0, Infinity),
    pi: ball(PI, layout),
    halfPi: ball(PI / 2n, layout),
    halfTurnsPerRadian: ball(div(fixed(1), PI), layout),
    degreesPerRadian: ball(div(fixed(180), PI), layout),
    radiansPerDegree: ball(PI / 180n, layout),
    reciprocal: binomial(1),
    inverseSquareRoot: binomial(2),
    inverseCubeRoot: binomial(3),
  };
}
