// The bits of 1/π that reduce an angle of a narrow format, and the proof that they are enough.
import * as exact from "@binade/exact/internal";
import { helpers } from "../../../helpers.js";
import { toDouble } from "../../../numerics/real.js";
import type { Precision } from "../../../precision.js";

const BITS = 400;
const UNIT = 1n << BigInt(BITS);
const INVERSE_PI = exact.div(exact.ONE, exact.pi(exact.unboundedFormat(BITS)), BITS);
/** 1/π in units of 2^-BITS. */
const FIXED = (INVERSE_PI.significand << BigInt(BITS)) >> BigInt(-INVERSE_PI.exponent);

/** The reduction relies on this: no x/π from 1/π up comes nearer to a multiple of ½. */
const LOG2_NEAREST = -33;

/** The bits of 1/π from place `high - 1` down to place `low`. */
function piece(high: number, low: number): number {
  return toDouble(exact.fromInteger(BigInt.asUintN(high - low, FIXED >> BigInt(BITS + low)), low));
}

/**
 * The least distance of m α from an integer, for m from 1 to `limit`, with α and the result in units of 2^-BITS. It is
 * reached at the denominator of a convergent of α, and those distances are the remainders of Euclid's algorithm.
 */
function leastDistance(alpha: bigint, limit: bigint): bigint {
  let [lastDistance, distance] = [UNIT, alpha % UNIT];
  let [lastMultiple, multiple] = [0n, 1n];
  for (;;) {
    const next = lastMultiple + (lastDistance / distance) * multiple;
    if (next > limit) return distance;
    [lastDistance, distance] = [distance, lastDistance % distance];
    [lastMultiple, multiple] = [multiple, next];
  }
}

function checkNearest({ precision, maxExponent }: Precision): void {
  for (let exponent = 0; exponent <= maxExponent; exponent++) {
    // In this binade 2x/π is the significand times alpha.
    const alpha = FIXED << BigInt(exponent - precision + 2);
    if (leastDistance(alpha, 1n << BigInt(precision)) / 2n < UNIT >> BigInt(-LOG2_NEAREST)) {
      throw new Error(`an angle near 2^${exponent} is within 2^${LOG2_NEAREST} π of a multiple of π/2`);
    }
  }
}

/** Row n is 1/π modulo 2^(1 - 4n), in pieces of 28, 28 and 53 bits. It serves angles below 2^(28 + 4n). */
export function inversePiRows(precision: Precision): number[][] {
  checkNearest(precision);
  const lastRow = Math.max((precision.maxExponent >> 2) - 6, 0);
  return helpers.range(0, lastRow + 1).map((row) => {
    const top = 1 - 4 * row;
    return [piece(top, top - 28), piece(top - 28, top - 56), piece(top - 56, -BITS)];
  });
}
