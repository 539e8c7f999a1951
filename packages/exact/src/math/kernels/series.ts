// The one loop that sums power series, in fixed point.
//
// A step floors twice, so it loses under 2 units, and later steps scale that loss as they scale the term. The terms
// start at 1, may rise, and then fall, so term k is off by under 2k M units, where M = max(1, sum). The loop stops at
// the first term n that floors to zero. With the tail, the error is under (n(n + 1) + 4n) M < 2 (n + 2)² M units.
import { shift } from "@binade/constraints/internal";
import { magnitude } from "../../core/bigint.js";
import { type Ball, trim } from "../ball.js";

/** Multiplies by `c(k) / c(k - 1)`, the ratio of two coefficients, and rounds down. */
export type Step = (term: bigint, k: bigint) => bigint;

/**
 * `S(z) = Σ c(k) z^k`, where `c(0) = 1` and each `c(k) > 0`. The terms may rise only if `z` > 0. The tail from the
 * first term below `2 ** -bits` on must be at most twice that term, and `|S'| ≤ 2 max(1, S)` must hold all over `z`.
 */
export function series(argument: Ball, step: Step, bits: number): Ball {
  const z = trim(argument, bits);
  const places = BigInt(bits);
  const alternates = z.centre < 0n;
  const factor = z.exponent > 0n ? shift(magnitude(z.centre), z.exponent) : magnitude(z.centre);
  const down = z.exponent > 0n ? 0n : z.exponent;

  let term = shift(1n, places);
  let sum = term;
  let subtract = false;
  let k = 0n;
  while (term !== 0n) {
    term = shift(step(term * factor, ++k), down);
    subtract = alternates && !subtract;
    sum = subtract ? sum - term : sum + term;
  }

  const fromArgument = shift(z.radius, z.exponent + places) + 1n;
  const radius = 2n * ((k + 2n) * (k + 2n) + fromArgument) * ((sum >> places) + 1n);
  return { centre: sum, radius, exponent: -places };
}
