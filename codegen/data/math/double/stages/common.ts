// Steps that several kinds of function share.
import { type Real, type RealLike, sub, toBits } from "../../../../numerics/real.js";
import { type Steps, steps } from "../../../../stages/stage.js";
import { Tail } from "../../../../stages/tail.js";
import { oddTail } from "../source.js";

/** The stages of each function, the usual one first. */
export type Stages = Record<string, readonly Steps[]>;

/** Rounding is the same on both sides of zero, so a proof need take only one. */
export const SIGN = "sign = x < 0 ? -1 : 1 @ 1";

/** A constant as `name`, and as `name_HI`, of 26 bits, with the `name_LO` that this leaves. */
export function inParts(name: string, x: RealLike): Steps["constants"] {
  const hi = toBits(x, 26);
  return { [name]: x, [`${name}_HI`]: hi, [`${name}_LO`]: sub(x, hi) };
}

/** `(f(x) - x) / x³` as a polynomial in x², for `|x|` up to `reach`. */
export function cubicTail(f: (x: Real) => Real, reach: number, degree: number): Tail {
  return new Tail(oddTail(f), [0, 1.001 * reach * reach], degree);
}

/** An odd function whose slope at zero is 1, for `|x|` up to `LIMIT`. */
export function oddNearZero(f: (x: Real) => Real, LIMIT: number, degree: number): Steps {
  return steps(
    { LIMIT, SERIES: cubicTail(f, LIMIT, degree) },
    `
    x @ free(2 ** -27, LIMIT)
    if Math.abs(x) > 2 ** -27 && Math.abs(x) <= LIMIT
    square = x * x
    hi = x
    lo = x * square * SERIES(square)
    error = Math.abs(lo) * (7 * U)`,
  );
}

/** `x + x² CURVE(x)`, for `|x|` up to the end of the polynomial's interval. */
export function curveNearZero(CURVE: Tail): Steps {
  return steps(
    { LIMIT: CURVE.interval[1] * 0.999, CURVE },
    `
    x @ free(-LIMIT, LIMIT, 2 ** -32)
    if Math.abs(x) > 2 ** -55 && Math.abs(x) <= LIMIT
    square = x * x
    hi = x
    lo = square * CURVE(x, square)
    error = square * (4 * U) + 2 ** -115`,
  );
}

/** `(top + topRest) / (bottom + bottomRest)`, where `bottom` has 26 bits. */
export function quotient(error: string): string {
  return `
    inverse = 1 / (bottom + bottomRest)
    ratio = (top + topRest) * inverse
    hi = roundToBits(ratio, 26)
    // The quotient is good to 2^-25, so only the rests keep the leading terms apart.
    gap @ Math.abs(topRest) * 1.01 + Math.abs(hi * bottomRest) + Math.abs(top) * 2 ** -25
    lo = (within(top - hi * bottom, gap) + (topRest - hi * bottomRest)) * inverse
    error = ${error}`;
}
