import * as exact from "@binade/exact/internal";
import { helpers } from "../../../helpers.js";
import type { Precision } from "../../../precision.js";
import { ball } from "./encode.js";
import { div, type Fixed, fixed, FRACTION_BITS, mul, ONE, PI, WORKING } from "./fixed.js";
import layoutOf from "./layout.js";
import { byRatio, polynomial, type Series } from "./polynomial.js";

const PIECES = 4;

/** From 2 to this power, the terms of the asymptotic series fall to e^-256 before they rise. */
const FAR_BITS = 4;

const INVERSE_ROOT_PI = div(ONE, fixed(exact.sqrt(exact.fromInteger(PI, -FRACTION_BITS), FRACTION_BITS)));

/**
 * The series in u of y(x) = exp(x²) erfc(x) at x = centre + scale u, from y' = 2xy - 2/√π. As y(x) is a constant times
 * ∫ exp(-t² - 2xt) dt over t > 0, each coefficient is at most scale / centre of the last.
 */
function scaledErfc(centre: number, scale: number): Series["coefficient"] {
  const factors = [
    exact.exp(exact.fromNumber(centre * centre), WORKING),
    exact.erfc(exact.fromNumber(centre), WORKING),
  ];
  const value = fixed(exact.mul(factors[0], factors[1]));
  const [c, s] = [fixed(centre), fixed(scale)];
  const known = [value, 2n * mul(s, mul(c, value) - INVERSE_ROOT_PI)];
  return (n) => {
    for (let k = known.length; k <= n; k++) {
      known.push((2n * mul(s, mul(c, known[k - 1]) + mul(s, known[k - 2]))) / BigInt(k));
    }
    return known[n];
  };
}

/** The tables of the error functions. */
export default function erf(format: Precision): Record<string, unknown> {
  const layout = layoutOf(format);
  const scaled = (factor: Fixed, coefficient: Series["coefficient"]): string =>
    polynomial({ coefficient: (n) => mul(factor, coefficient(n)), reach: 1 / 4 }, layout);

  const piece = (index: number): string => {
    const scale = (1 << Math.floor(index / PIECES)) / 2;
    const centre = scale * (1 + ((index % PIECES) + 0.5) / PIECES);
    return polynomial({ coefficient: scaledErfc(centre, scale), reach: 0.5 / PIECES }, layout);
  };

  // erf(x) / x in x², and the enveloping series of x exp(x²) erfc(x) in (2^(FAR_BITS - 1) / x)².
  const near = byRatio((n) => [1 - 2 * n, n * (2 * n + 1)]);
  const far = byRatio((n) => [1 - 2 * n, 1 << (2 * FAR_BITS - 1)]);
  return {
    piecesPerBinade: PIECES,
    farBits: FAR_BITS,
    slope: ball(2n * INVERSE_ROOT_PI, layout),
    near: scaled(2n * INVERSE_ROOT_PI, near),
    pieces: helpers.range(0, (FAR_BITS + 1) * PIECES).map(piece),
    far: scaled(INVERSE_ROOT_PI, far),
  };
}
