// How far a result is from the true value.
import type { FloatApi } from "@binade/constraints";
import * as exact from "@binade/exact/internal";
import { CONDITIONS } from "./conditions.js";
import { digitsOfBound, layOut, roundedTo } from "./digits.js";
import { type Enclosure, mayBeZero, point, Unknown } from "./enclosure.js";
import { cutAt, type Marked, unmarked } from "./marks.js";
import { numeral, operate } from "./operations.js";
import type { TrueValue } from "./true-value.js";

const ULP_DIGITS = 3;

/** Bounds that are less than 2 to this power apart, in ulps or relative to the error, give an estimate of it. */
const ESTIMATE_PLACE = -20;

/** The bounds of a true value that is finite. */
function finiteBounds({ value }: TrueValue): Enclosure | undefined {
  return value instanceof Unknown || !exact.isFinite(value.lo) ? undefined : value;
}

/**
 * Marks a finite decimal from the place of its error's leading digit. So 0.29998 has four right digits for 0.3, although
 * it shares only one with it. Only digits that are proved to be wrong are marked.
 */
export function markDigits(text: string, truth: TrueValue): Marked {
  const bounds = finiteBounds(truth);
  const error = bounds && operate("sub", [numeral(text, truth.bits), bounds], truth.bits);
  if (error === undefined || mayBeZero(error)) return unmarked(text);
  const least = error.lo.negative ? error.hi : error.lo;
  // So many digits hide the rounding of the bound, so that an error of 0.1 is not taken for 0.0999….
  return cutAt(text, digitsOfBound(least, 100).exponent);
}

/** How far a result is above the true value, in units of its own last place. */
export interface UlpError {
  /** Three digits, and a sign. */
  readonly text: string;
  /** Set if the digits are not proved, as where the error may or may not be 0. */
  readonly isEstimate: boolean;
  /** Whether it is proved to be over half an ulp. */
  readonly isOverHalf: boolean;
}

/** Nothing unless `x` and the true value are finite, and the bounds of that are close enough. */
export function errorInUlps<F>(
  f: Pick<FloatApi<F>, "ulp" | "toExact" | "isFinite">,
  x: F,
  truth: TrueValue,
): UlpError | undefined {
  const bounds = finiteBounds(truth);
  if (bounds === undefined || !f.isFinite(x)) return undefined;
  const [value, ulp] = [x, f.ulp(x)].map((float) => exact.fromExact(f.toExact(float)));
  const difference = operate("sub", [point(value), bounds], truth.bits);
  const [lo, hi] = [difference.lo, difference.hi].map((end) => exact.scale(end, -exact.topExponent(ulp)));
  const error = difference.fraction ? operate("div", [difference, point(ulp)], truth.bits) : { lo, hi };

  const proved = roundedTo(error, ULP_DIGITS);
  const scale = mayBeZero(error) ? 0 : Math.max(exact.topExponent(lo), 0);
  if (proved === undefined && exact.topExponent(exact.shortAdd(hi, exact.neg(lo), 2)) >= scale + ESTIMATE_PLACE) {
    return undefined;
  }

  const isEstimate = proved === undefined;
  if (mayBeZero(error)) return { text: "0", isEstimate, isOverHalf: false };
  const digits = proved ?? digitsOfBound(lo, ULP_DIGITS);
  const half = point(exact.fromNumber(digits.negative ? -0.5 : 0.5));
  const isOverHalf = CONDITIONS[digits.negative ? "lt" : "gt"]?.(error, half) === true;
  return { text: (digits.negative ? "" : "+") + layOut(digits, ULP_DIGITS), isEstimate, isOverHalf };
}
