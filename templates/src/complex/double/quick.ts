// A first stage for the usual products, quotients and roots. It has the steps of `dot` and of the balls' `div` and
// `sqrt` on plain numbers, since V8 would not inline so many balls. Errors are in units of 2^-78.
import * as doubles from "@binade/doubles";
import * as general from "../native/arithmetic.js";
import { type Pair, type Result, signOf } from "../native/pair.js";
import * as balls from "./balls.js";
import * as rounding from "./rounding.js";

// V8 folds private constants into optimised code, but not imports.
const { sumError, upperHalf } = doubles;
const crossTerms = balls.crossTerms;
const settled = rounding.settled;

/** Whether both parts are settled, and no step has overflowed. */
const areFinite = (re: number, im: number): boolean => Math.abs(re) + Math.abs(im) < Infinity;

/** With a squared size in this range, what underflows is far too small to count. */
const isModerate = (norm: number): boolean => norm > 2 ** -400 && norm < 2 ** 400;

/** `first + second + cross` rounded, or NaN, for two exact products and their cross terms. */
function roundSum(first: number, second: number, cross: number): number {
  const head = first + second;
  const error = (Math.abs(first) + Math.abs(second)) * 2 ** -75 + 2 ** -1000;
  return settled(head, sumError(first, second, head) + cross, error);
}

export function mul(z: Pair, w: Pair): Result {
  const { re: a, im: b } = z;
  const { re: c, im: d } = w;
  const aShort = upperHalf(a);
  const bShort = upperHalf(b);
  const cShort = upperHalf(c);
  const dShort = upperHalf(d);
  const re = roundSum(
    aShort * cShort,
    -bShort * dShort,
    crossTerms(a, aShort, c, cShort) - crossTerms(b, bShort, d, dShort),
  );
  const im = roundSum(
    aShort * dShort,
    bShort * cShort,
    crossTerms(a, aShort, d, dShort) + crossTerms(b, bShort, c, cShort),
  );
  return areFinite(re, im) ? { re, im } : general.mul(z, w);
}

/**
 * As `roundSum`, over a divisor that comes as 26 bits and a rest. Of the size of the products, the dividend errs by 3.5,
 * the divisor by 5.5, the remainder's steps by 7.5, its product by 1.5, and the test by 0.5: under 32 in all.
 */
function roundQuotient(
  first: number,
  second: number,
  cross: number,
  short: number,
  rest: number,
  inverse: number,
): number {
  const head = first + second;
  const tail = sumError(first, second, head) + cross;
  const lead = upperHalf((head + tail) * inverse);
  const error = (Math.abs(first) + Math.abs(second)) * 2 ** -73 + 2 ** -500;
  return settled(lead, (head - lead * short + (tail - lead * rest)) * inverse, error * inverse);
}

export function div(z: Pair, w: Pair): Result {
  const { re: a, im: b } = z;
  const { re: c, im: d } = w;
  const aShort = upperHalf(a);
  const bShort = upperHalf(b);
  const cShort = upperHalf(c);
  const dShort = upperHalf(d);
  const norm = cShort * cShort + dShort * dShort;
  const tail =
    (c - cShort) * (c + cShort) + (d - dShort) * (d + dShort) + sumError(cShort * cShort, dShort * dShort, norm);
  if (!isModerate(norm)) return general.div(z, w);
  const inverse = 1 / (norm + tail);
  const short = upperHalf(norm);
  const rest = norm - short + tail;

  const reCross = crossTerms(a, aShort, c, cShort) + crossTerms(b, bShort, d, dShort);
  const imCross = crossTerms(b, bShort, c, cShort) - crossTerms(a, aShort, d, dShort);
  const re = roundQuotient(aShort * cShort, bShort * dShort, reCross, short, rest, inverse);
  const im = roundQuotient(bShort * cShort, -aShort * dShort, imCross, short, rest, inverse);
  // Spelt out, this makes the function too long for V8 to inline, which would leave no room for its helpers.
  return Math.abs(re) + Math.abs(im) < Infinity ? { re, im } : general.div(z, w);
}

export function sqrt(z: Pair): Result {
  const { re: x, im: y } = z;
  const xShort = upperHalf(x);
  const yShort = upperHalf(y);
  const norm = xShort * xShort + yShort * yShort;
  const tail =
    (x - xShort) * (x + xShort) + (y - yShort) * (y + yShort) + sumError(xShort * xShort, yShort * yShort, norm);

  // A root halves the error of its square, and adds 2.5. So |z| errs by 4.5, its sum with |x| by 5, and the next root by 5.
  const size = Math.sqrt(norm + tail);
  const sizeShort = upperHalf(size);
  const sum = sizeShort + Math.abs(x);
  const sumTail = (norm - sizeShort * sizeShort + tail) / (size + sizeShort) + sumError(sizeShort, Math.abs(x), sum);
  const root = Math.sqrt((size + Math.abs(x)) / 2);
  const short = upperHalf(root);
  const rest = (sum / 2 - short * short + sumTail / 2) / (root + short);
  const greater = settled(short, rest, root * 2 ** -74);

  // The quotient adds 3, and each test 0.5.
  const half = Math.abs(y) / 2;
  const inverse = 1 / root;
  const lead = upperHalf(half * inverse);
  const lesser = settled(lead, (half - lead * short - lead * rest) * inverse, lead * 2 ** -74 + 2 ** -700);

  if (!(isModerate(norm) && areFinite(greater, lesser))) return general.sqrt(z);
  return x < 0 ? { re: lesser, im: signOf(y) * greater } : { re: greater, im: signOf(y) * lesser };
}
