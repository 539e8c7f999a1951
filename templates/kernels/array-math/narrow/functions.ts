// Four singles at a time, as two pairs of doubles. Each approximation has the operations of its namesake in
// src/shared/math/narrow, in the same order, and so the bound that is derived there.
import { high, low } from "../../array/narrow/fused";
import { add, both, mul, sub } from "../../array/native/doubles";
import { entry, gather, line, onlyIf, rowOf, scaleBy, TO_INTEGER, topField } from "../native/steps";
import { EXP2, exp2Series, INVERSE_PI, LOG2, log2Series, sinPiSeries } from "./tables";

/** 2^-42 for the approximations, and 4 u for the roundings of the test. */
const MARGIN: f64 = (1.0 + 1.0 / 512) / 4398046511104.0;

/** @inline */
function singles(first: v128, second: v128, factor: f64): v128 {
  const lower = f32x4.demote_f64x2_zero(mul(first, both(factor)));
  return v128.shuffle<f64>(lower, f32x4.demote_f64x2_zero(mul(second, both(factor))), 0, 2);
}

/** Four approximations as singles, or NaN where the numbers within the bound do not all round alike. @inline */
function settle(first: v128, second: v128): v128 {
  const below = singles(first, second, 1 - MARGIN);
  return v128.or(below, f32x4.ne(below, singles(first, second, 1 + MARGIN)));
}

/** The first four terms of a polynomial, by Estrin's scheme. @inline */
function cubic(c: usize, x: v128, square: v128): v128 {
  return add(line(c, 0, x), mul(square, line(c, 2, x)));
}

/** 2^t - offset. @inline */
function exp2Less(unlimited: v128, offset: f64): v128 {
  const t = f64x2.pmax(f64x2.pmin(unlimited, both(255)), both(-255));
  const shifted = add(mul(t, both(32)), both(TO_INTEGER));
  const r = sub(t, mul(sub(shifted, both(TO_INTEGER)), both(1.0 / 32)));
  const power = scaleBy(gather(EXP2, rowOf(shifted, 32, 3)), shifted, 5);
  const square = mul(r, r);
  const series = add(cubic(exp2Series, r, square), mul(mul(square, square), entry(exp2Series, 4)));
  return sub(mul(mul(power, r), series), sub(both(offset), power));
}

/** @inline */
function expPair(x: v128): v128 {
  return exp2Less(mul(x, both(Math.LOG2E)), 0);
}

/** @inline */
function tanhPair(x: v128): v128 {
  const m = exp2Less(mul(add(x, x), both(Math.LOG2E)), 1);
  return f64x2.div(m, add(m, both(2)));
}

/** ln x, for `x` > 0. Infinity gives NaN. @inline */
function lnPair(x: v128): v128 {
  // Veltkamp's split, by 2^46 + 1, leaves 7 bits.
  const scaled = mul(x, both(70368744177665));
  const c = sub(scaled, sub(scaled, x));
  const s = f64x2.div(sub(x, c), add(x, c));
  const fields = i64x2.sub(c, both(0.75));
  const whole = add(topField(fields), gather(LOG2, rowOf(i64x2.shr_u(fields, 46), 64, 3)));
  const square = mul(s, s);
  const series = add(line(log2Series, 0, square), mul(mul(square, square), entry(log2Series, 2)));
  return mul(add(whole, mul(s, series)), both(Math.LN2));
}

/** sin(x + π phase), for `|x|` < 2^28, which the first row of the table serves. @inline */
function sinPair(x: v128, phase: f64): v128 {
  const upper = mul(x, entry(INVERSE_PI, 0));
  const middle = mul(x, entry(INVERSE_PI, 1));
  const shifted = add(add(add(upper, middle), both(phase)), both(TO_INTEGER));
  const k = sub(shifted, both(TO_INTEGER));
  const r = add(add(sub(upper, sub(k, both(phase))), middle), mul(x, entry(INVERSE_PI, 2)));
  const r2 = mul(r, r);
  const r4 = mul(r2, r2);
  const last = add(line(sinPiSeries, 4, r2), mul(r4, entry(sinPiSeries, 6)));
  const series = add(cubic(sinPiSeries, r2, r4), mul(mul(r4, r4), last));
  return mul(v128.xor(r, i64x2.shl(shifted, 63)), series);
}

/** @inline */
function shiftedSin(x: v128, phase: f64): v128 {
  const isSmall = f32x4.lt(f32x4.abs(x), f32x4.splat(268435456));
  return onlyIf(isSmall, settle(sinPair(low(x), phase), sinPair(high(x), phase)));
}

/** @inline */
export function exp(x: v128): v128 {
  return settle(expPair(low(x)), expPair(high(x)));
}

/** @inline */
export function ln(x: v128): v128 {
  return onlyIf(f32x4.gt(x, f32x4.splat(0)), settle(lnPair(low(x)), lnPair(high(x))));
}

/** @inline */
export function sin(x: v128): v128 {
  return shiftedSin(x, 0);
}

/** @inline */
export function cos(x: v128): v128 {
  return shiftedSin(x, 0.5);
}

/** @inline */
export function tanh(x: v128): v128 {
  return settle(tanhPair(low(x)), tanhPair(high(x)));
}
