// Products and quotients, from exact products of the parts. A zero has the sign that the schoolbook formula gives it.
// Where that formula gives two NaNs, an infinity is recovered as in C's Annex G.
import * as real from "../../core/arithmetic.js";
import { type Format, unboundedFormat } from "../../core/format.js";
import { round } from "../../core/round.js";
import { Sum } from "../../core/sum.js";
import {
  atInfinity,
  infinity,
  isInfinite,
  isNaN,
  isSpecial,
  NAN,
  neg,
  ONE,
  type Unpacked,
  zero,
} from "../../core/unpacked.js";
import { isFinitePair, isZeroPair, type Pair } from "./pair.js";

/** The exact terms of each part of `z * w`. */
function productTerms([a, b]: Pair, [c, d]: Pair): Pair<Unpacked[]> {
  return [
    [real.mul(a, c), neg(real.mul(b, d))],
    [real.mul(b, c), real.mul(a, d)],
  ];
}

/** A short value that rounds as the sum of `terms` does, to `precision` bits or fewer. */
function total(terms: readonly Unpacked[], precision: number): Unpacked {
  if (terms.length === 2) return real.shortAdd(terms[0], terms[1], precision);
  const sum = new Sum();
  for (const term of terms) sum.add(term);
  return sum.shortTotal(precision);
}

function totals([re, im]: Pair<Unpacked[]>, precision: number): Pair {
  return [total(re, precision), total(im, precision)];
}

const isLost = (z: Pair): boolean => z.every(isNaN);
const hasInfinity = (z: Pair): boolean => z.some(isInfinite);
const conj = ([re, im]: Pair): Pair => [re, neg(im)];
const scaled = ([re, im]: Pair, factor: Unpacked): Pair => [real.mul(re, factor), real.mul(im, factor)];
const rounded = ([re, im]: Pair, format: Format): Pair => [round(re, format), round(im, format)];

/** A finite number that points as `z` does. A NaN counts as zero. */
function direction(z: Pair): Pair {
  const finite = hasInfinity(z) ? atInfinity : (x: Unpacked) => (isNaN(x) ? zero(false) : x);
  return [finite(z[0]), finite(z[1])];
}

/** `factor`, which is zero or infinite, in the direction of `z * w`. */
function towards(z: Pair, w: Pair, factor: Unpacked): Pair {
  return scaled(totals(productTerms(direction(z), direction(w)), 1), factor);
}

/** Parts that round as those of `z * w` do. */
function product(z: Pair, w: Pair, precision: number): Pair {
  const plain = totals(productTerms(z, w), precision);
  return isLost(plain) && (hasInfinity(z) || hasInfinity(w)) ? towards(z, w, infinity(false)) : plain;
}

/** `z * w`. */
export function mul(z: Pair, w: Pair, format: Format): Pair {
  return rounded(product(z, w, format.precision), format);
}

/** `z * w + addend`. */
export function mulAdd(z: Pair, w: Pair, addend: Pair, format: Format): Pair {
  const [re, im] = isFinitePair(z) && isFinitePair(w) ? productTerms(z, w) : product(z, w, 1).map((part) => [part]);
  return rounded(totals([re.concat(addend[0]), im.concat(addend[1])], format.precision), format);
}

/** The sum of the terms `above` over `|w|²`, rounded. However far apart the terms are, no long number is made. */
function overNorm(above: readonly Unpacked[], w: Pair, format: Format): Unpacked {
  const { precision } = format;
  const below = w.map((part) => real.mul(part, part));
  const estimate = real.div(total(above, precision + 8), total(below, precision + 8), precision + 8);
  if (isSpecial(estimate)) return estimate;

  // Every value and tie has at most `precision + 1` bits. No such number lies between this one and the quotient.
  const nearest = round(estimate, unboundedFormat(precision + 1));
  const excess = total([...above, ...below.map((term) => neg(real.mul(term, nearest)))], 1);
  if (isSpecial(excess)) return round(nearest, format);
  const nudge = { negative: excess.negative, significand: 1n, exponent: nearest.exponent - precision - 4 };
  return round(real.add(nearest, nudge), format);
}

/** `z / w`. */
export function div(z: Pair, w: Pair, format: Format): Pair {
  const [re, im] = productTerms(z, conj(w));
  const plain: Pair = [overNorm(re, w, format), overNorm(im, w, format)];
  if (!isLost(plain)) return plain;
  if (isZeroPair(w)) return scaled(z, infinity(w[0].negative));
  if (hasInfinity(z) && isFinitePair(w)) return towards(z, conj(w), infinity(false));
  return isFinitePair(z) && hasInfinity(w) ? towards(z, conj(w), zero(false)) : plain;
}

/** `1 / z`. Its parts have the signs of those of the conjugate, zeros too. */
export function recip(z: Pair, format: Format): Pair {
  if (isZeroPair(z)) return [real.div(ONE, z[0], 1), NAN];
  if (hasInfinity(z)) return scaled(direction(conj(z)), zero(false));
  return [overNorm([z[0]], z, format), overNorm([neg(z[1])], z, format)];
}
