// The exact sum of the elements of one array, or of the products of those of two.
import * as exact from "@binade/exact/internal";
import { type Column, forEachChunk, lengthOf } from "@binade/memory";
import * as backend from "../shared/backend/index.js";
import { type Long, roundLong } from "../shared/digits.js";
import type { Float } from "../shared/float.js";
import { MANTISSA_DIGITS } from "../shared/format.js";
import { NAN, NEG_ZERO, ONE, ZERO } from "../shared/limits.js";
import { BYTES, FORMAT } from "../shared/parameters.js";
import { reader } from "./column.js";
import { DIVISOR_LIMIT, shortQuotient, unpackLong } from "./long.js";
import { giveBack, type SumKernel, takeKernel } from "./sum-kernel.js";

/** The cells overflow after 2^31 terms. This many chunks have at most 2^22. */
const CHUNKS_BETWEEN_CARRIES = 256;

/** A length has no more bits than this. */
const LENGTH_BITS = 53;

const LEAST_PLACE = /* @__PURE__ */ (() => exact.lastPlace(FORMAT.minExponent, FORMAT))();

/** The sum, whose digits the next call overwrites; or `undefined` if an element is not finite. It gives `kernel` back. */
function byKernel(kernel: SumKernel, factors: readonly Column[]): Long | undefined {
  const { exports, fields, digits } = kernel;
  const add = factors.length === 1 ? exports.addTerms : exports.addProducts;
  let chunks = 0;
  forEachChunk(kernel, factors, BYTES, (count) => {
    add(count);
    if (++chunks % CHUNKS_BETWEEN_CARRIES === 0) exports.carry();
  });
  exports.flush?.();
  const isFinite = exports.finish();
  giveBack(kernel);
  if (!isFinite) return undefined;

  return { negative: fields[0] === 1, digits, low: fields[1], high: fields[2], place: factors.length * LEAST_PLACE };
}

function byLoop(factors: readonly Column[]): exact.Sum {
  const readers = factors.map(reader);
  const sum = new exact.Sum();
  for (let index = 0; index < lengthOf(factors[0]); index++) {
    sum.add(readers.map((element) => backend.unpack(element(index))).reduce(exact.mul));
  }
  return sum;
}

/** The sum of the terms that have an infinite or NaN factor. The others cannot change it. */
function sumOfSpecials(factors: readonly Column[]): Float {
  const [x, y] = factors.map(reader);
  let total = ZERO;
  for (let index = 0; index < lengthOf(factors[0]) && !backend.isNaN(total); index++) {
    const a = x(index);
    const b = y === undefined ? ONE : y(index);
    if (!backend.isFinite(a) || !backend.isFinite(b)) total = backend.mulAdd(a, b, total);
  }
  return total;
}

/** Whether there are terms, and each has a minus sign. */
export function areAllNegative([a, b]: readonly Column[]): boolean {
  for (let last = BYTES - 1; last < a.bytes.length; last += BYTES) {
    if ((a.bytes[last] ^ (b?.bytes[last] ?? 0)) < 0x80) return false;
  }
  return a.bytes.length > 0;
}

/** The sum of the products of one or two factors, with infinities and NaN as IEEE 754 has them. A zero has any sign. */
export function exactTotal(factors: readonly Column[]): exact.Unpacked {
  const kernel = takeKernel();
  if (kernel === null) return byLoop(factors).total();
  const sum = byKernel(kernel, factors);
  return sum === undefined ? backend.unpack(sumOfSpecials(factors)) : unpackLong(sum);
}

/** That sum over a `divisor` that is 1 or the length, rounded once. A zero has the sign that IEEE 754 gives it. */
export function roundedTotal(factors: readonly Column[], divisor: number): Float {
  if (divisor === 0) return NAN;
  const kernel = divisor < DIVISOR_LIMIT ? takeKernel() : null;
  if (kernel === null) {
    // The quotient rounds otherwise only where the sum passes a tie times the divisor.
    const sum = byLoop(factors).shortTotal(MANTISSA_DIGITS + LENGTH_BITS);
    return backend.pack(exact.div(sum, exact.fromNumber(divisor), MANTISSA_DIGITS));
  }
  const sum = byKernel(kernel, factors);
  if (sum === undefined) return sumOfSpecials(factors);
  if (sum.low > sum.high) return areAllNegative(factors) ? NEG_ZERO : ZERO;
  return roundLong(divisor === 1 ? sum : shortQuotient(sum, divisor), "nearestEven");
}
