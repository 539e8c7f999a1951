// Γ(1 + c + t) is a polynomial in t, where c is the nearest multiple of 1/32.
import { upperHalf } from "@binade/doubles";
import { ball, type Ball } from "../ball.js";
import { GAMMA_TABLE } from "../tables.js";

const STEPS = 32;
const ROW_LENGTH = 12;

/** Adding and subtracting this rounds to an integer. */
const TO_INTEGER = 0x18_0000_0000_0000;

/** Γ(1 + x) to 2^-62, for `x` from 0 to 1. codegen proves the bound for these operations, in this order. */
export function gammaOfOnePlus(x: number): Ball {
  const table = GAMMA_TABLE();
  const step = x * STEPS + TO_INTEGER - TO_INTEGER;
  const row = (step * ROW_LENGTH) | 0;
  // This is exact, since it is no greater than x in magnitude.
  const t = x - step / STEPS;

  const short = upperHalf(t);
  const value = table[row];
  const slope = table[row + 2];
  const rise = slope * short;
  const hi = value + rise;
  const small = value - hi + rise + table[row + 1] + (slope * (t - short) + table[row + 3] * t);

  const square = t * t;
  let curve = 0;
  for (let index = row + 10; index >= row + 4; index -= 2) curve = table[index] + t * table[index + 1] + square * curve;
  return ball(hi, small + square * curve, hi * 2 ** -62);
}
