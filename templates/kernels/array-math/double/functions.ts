// Two doubles at a time. Each function has the operations of the kernel that it names in src/shared/math/double, in the
// same order, and so the bound that is derived there. What lies outside that kernel's range gives NaN.
// test/math/double/lanes.test.ts holds each to its bound.
import { add, both, mul, sub, sumError, upperHalf } from "../../array/native/doubles";
import { entry, gather, line, onlyIf, parabola, rowOf, scaleBy, TO_INTEGER, topField } from "../native/steps";
import { settle } from "./settle";
import { ANGLE_STEP_PARTS, COS_TAIL, EXP_STEP, EXP_TABLE, EXP_TAIL } from "./tables";
import { LN_2_PARTS, LN_TABLE, LN_TAIL, SIN_TAIL, SINES } from "./tables";

/** A function can give only one vector, so `expHead` leaves its second here. */
let expTail: v128 = f64x2(0, 0);

/** @inline */
function twoTo(exponent: i32): v128 {
  return i64x2.splat(((1023 + exponent) as i64) << 52);
}

/** `x` rounded to a multiple of 2^-26. @inline */
function to26Places(x: v128): v128 {
  return sub(add(x, both(0x6000000)), both(0x6000000));
}

/** What `hi`, the double `head + tail`, leaves of that sum, as in `ball`. @inline */
function lowPart(head: v128, tail: v128, hi: v128): v128 {
  return add(sub(head, hi), tail);
}

/** `expBall`, for `|x|` < 600: the result and `expTail` add up to e^x, within 2^-70 of the result. @inline */
function expHead(x: v128): v128 {
  const shifted = add(mul(x, entry(EXP_STEP, 0)), both(TO_INTEGER));
  const steps = sub(shifted, both(TO_INTEGER));
  const row = rowOf(shifted, 256, 4);
  const head = sub(x, mul(steps, entry(EXP_STEP, 1)));
  const tail = sub(gather(EXP_TABLE + 8, row), mul(steps, entry(EXP_STEP, 2)));
  const power = scaleBy(gather(EXP_TABLE, row), shifted, 8);

  const r = add(head, tail);
  const square = mul(r, r);
  const last = add(line(EXP_TAIL, 2, r), mul(square, entry(EXP_TAIL, 4)));
  const curve = mul(square, add(line(EXP_TAIL, 0, r), mul(square, last)));
  const short = to26Places(head);
  expTail = mul(power, add(add(sub(head, short), tail), curve));
  return mul(power, add(both(1), short));
}

/** @inline */
export function exp(x: v128): v128 {
  const head = expHead(x);
  return onlyIf(f64x2.lt(f64x2.abs(x), both(600)), settle(head, expTail, mul(head, twoTo(-70))));
}

/** 1 - 2 / (e^2|x| + 1), by `plus` and `div`. From 20 on it rounds to 1. @inline */
export function tanh(x: v128): v128 {
  const one = both(1);
  const magnitude = f64x2.abs(x);
  const size = f64x2.pmin(magnitude, both(20));
  const head = expHead(add(size, size));
  const power = add(head, expTail);
  const divisor = add(power, one);
  const divisorLo = add(sumError(power, one, divisor), lowPart(head, expTail, power));

  const reciprocal = f64x2.div(one, divisor);
  const short = upperHalf(add(reciprocal, reciprocal));
  const divisorShort = upperHalf(divisor);
  const excess = mul(short, add(sub(divisor, divisorShort), divisorLo));
  const rest = mul(sub(sub(both(2), mul(short, divisorShort)), excess), reciprocal);

  // The quotient, short + rest, is at most 1. It errs by 1.01 × 2^-70 from the power and by 2^-74 from the division.
  // What `difference` loses is found exactly, and the tail, which is under 2^-24, is rounded by 2^-78.
  const difference = sub(one, short);
  const y = settle(difference, sub(sub(sub(one, difference), short), rest), twoTo(-69));
  return v128.or(y, v128.xor(x, magnitude));
}

/** `reduce` of kernels/ln.ts, and a polynomial in plain doubles: ln x to within 2^-68. @inline */
export function ln(x: v128): v128 {
  const fields = i64x2.sub(i64x2.add(x, i64x2.splat((1 as i64) << 43)), both(1));
  const row = i32x4.mul(rowOf(i64x2.shr_u(fields, 44), 256, 3), i32x4.splat(3));
  const m = i64x2.sub(x, v128.and(fields, i64x2.splat((-1 as i64) << 52)));
  const e = topField(fields);
  const c = gather(LN_TABLE, row);
  const hi = add(mul(e, entry(LN_2_PARTS, 0)), gather(LN_TABLE + 8, row));
  const lo = add(mul(e, entry(LN_2_PARTS, 1)), gather(LN_TABLE + 16, row));
  const short = to26Places(m);
  const r = add(sub(mul(short, c), both(1)), mul(sub(m, short), c));

  // |r| < 2^-8.4, so the curve is under 2^-17. In units of 2^-71, the square costs 1, the polynomial with its fit 2.5,
  // and the product and the last sum 2: under 2^-68 in all.
  const square = mul(r, r);
  const last = add(line(LN_TAIL, 2, r), mul(square, line(LN_TAIL, 4, r)));
  const curve = mul(square, add(line(LN_TAIL, 0, r), mul(square, last)));
  const head = add(hi, r);
  const y = settle(head, add(add(lowPart(hi, r, head), lo), curve), twoTo(-68));
  return onlyIf(v128.and(f64x2.gt(x, twoTo(-1000)), f64x2.lt(x, twoTo(1000))), y);
}

/** `reduce` of balls/trigonometric.ts, and `sinBall`, `phase` steps on. @inline */
function shiftedSin(angle: v128, phase: i32): v128 {
  const shifted = add(mul(angle, entry(ANGLE_STEP_PARTS, 0)), both(TO_INTEGER));
  const steps = sub(shifted, both(TO_INTEGER));
  const head = sub(angle, mul(steps, entry(ANGLE_STEP_PARTS, 1)));
  const tail = mul(f64x2.neg(steps), entry(ANGLE_STEP_PARTS, 2));
  const x = add(head, tail);

  const row = rowOf(i64x2.add(shifted, i64x2.splat(phase)), 1024, 4);
  const cosRow = rowOf(i64x2.add(shifted, i64x2.splat(phase + 256)), 1024, 4);
  const sinHi = gather(SINES, row);
  const sinLo = gather(SINES + 8, row);
  const cosHi = gather(SINES, cosRow);
  const cosLo = gather(SINES + 8, cosRow);

  const short = upperHalf(x);
  const slope = mul(cosHi, short);
  const hi = add(sinHi, slope);
  const small = add(add(lowPart(sinHi, slope, hi), sinLo), mul(cosLo, short));

  const square = mul(x, x);
  const cube = mul(mul(x, square), parabola(SIN_TAIL, 0, square));
  const ofCos = mul(add(cosHi, cosLo), add(add(sub(x, short), lowPart(head, tail, x)), cube));
  const ofSin = mul(mul(add(sinHi, sinLo), square), parabola(COS_TAIL, 0, square));

  const error = mul(add(f64x2.abs(sinHi), f64x2.abs(x)), add(mul(square, twoTo(-51)), twoTo(-75)));
  const y = settle(hi, add(add(small, ofCos), ofSin), add(error, mul(f64x2.abs(steps), twoTo(-95))));
  return onlyIf(f64x2.lt(f64x2.abs(angle), both(1600)), y);
}

/** A zero keeps its sign, and a tiny angle is its own sine. @inline */
export function sin(x: v128): v128 {
  return v128.bitselect(x, shiftedSin(x, 0), f64x2.lt(f64x2.abs(x), twoTo(-27)));
}

/** @inline */
export function cos(x: v128): v128 {
  return shiftedSin(x, 256);
}
