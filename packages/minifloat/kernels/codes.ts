// Words become codes, four at a time, by the steps of src/encoder.ts.
import { RESULT } from "../../../templates/kernels/array/slots";
import { BIAS, FRACTION_BITS, INFINITY, MAGNITUDE, WORDS } from "./words";

/** Places in `ROUNDINGS`. */
const NEAREST_EVEN = 0;
const NEAREST_AWAY = 1;
const TRUNC = 2;
const FLOOR = 3;

const SINGLE_FRACTION_BITS = 23;
const SINGLE_BIAS = 127;

let rounding = NEAREST_EVEN;
let precision = 0;
let minExponent = 0;
let missingCodes = 0;
let greatestCode = 0;
let overflowCode = 0;
let nanCode = 0;
let signBit = 0;
let signBitOfZero = 0;
export let maxExponent = 0;
export let codeSize = 0;

export function setFormat(bits: i32, least: i32, greatest: i32, missing: i32, size: i32): void {
  precision = bits;
  minExponent = least;
  maxExponent = greatest;
  missingCodes = missing;
  codeSize = size;
}

export function setCodes(greatest: i32, overflow: i32, nan: i32, sign: i32, signOfZero: i32): void {
  greatestCode = greatest;
  overflowCode = overflow;
  nanCode = nan;
  signBit = sign;
  signBitOfZero = signOfZero;
}

export function setRounding(index: i32): void {
  rounding = index;
}

/** Singles from 0 up to 2^16 as the nearest integers, ties to even: from 2^23 on, a single's last bit is worth 1. @inline */
function nearestIntegers(singles: v128): v128 {
  const shifter = f32x4.splat(<f32>(1 << SINGLE_FRACTION_BITS));
  return i32x4.sub(f32x4.add(singles, shifter), shifter);
}

/** Encodes the words from index `first` up to `end`, each divided by `2 ** scale`, into the result's slot. */
export function encodeWords(first: i32, end: i32, scale: i32): void {
  const least = i32x4.splat((minExponent + scale + BIAS) << FRACTION_BITS);
  const infinity = i32x4.splat(INFINITY);
  const zero = i32x4.splat(0);
  // All that is above 0 and below half a step rounds alike, so a quarter stands for anything less.
  const quarterStep = i32x4.splat(-(precision + 1) << FRACTION_BITS);
  const stepsInBinade = i32x4.splat((SINGLE_BIAS + precision - 1) << SINGLE_FRACTION_BITS);
  const binadeShift = FRACTION_BITS - (precision - 1);
  const missing = i32x4.splat(missingCodes);
  const greatest = i32x4.splat(greatestCode);
  const overflow = i32x4.splat(overflowCode);
  const nan = i32x4.splat(nanCode);
  const sign = i32x4.splat(signBit);
  const signOfZero = i32x4.splat(signBitOfZero);

  for (let index = first; index < end; index += 4) {
    const words = v128.load(WORDS + 4 * index);
    const negative = i32x4.shr_s(words, 31);
    const magnitude = v128.and(words, i32x4.splat(MAGNITUDE));
    const power = i32x4.max_s(v128.and(words, infinity), least);

    // The magnitude over the step of its binade, as a single. Only the exponent changes, so it is exact.
    const relative = i32x4.max_s(i32x4.sub(magnitude, power), quarterStep);
    const scaled = i32x4.add(i32x4.shl(relative, SINGLE_FRACTION_BITS - FRACTION_BITS), stepsInBinade);
    let steps = v128.andnot(scaled, i32x4.eq(magnitude, zero));

    let limit = overflow;
    if (rounding === NEAREST_AWAY) {
      // The last three bits are 0, so setting one moves a tie up and takes nothing else to or past a tie.
      steps = v128.or(steps, v128.and(i32x4.splat(1), i32x4.gt_s(steps, zero)));
    } else if (rounding !== NEAREST_EVEN) {
      const truncates = rounding === TRUNC ? v128.not(zero) : rounding === FLOOR ? v128.not(negative) : negative;
      steps = v128.bitselect(f32x4.floor(steps), f32x4.ceil(steps), truncates);
      limit = v128.bitselect(greatest, overflow, v128.and(truncates, i32x4.gt_s(infinity, magnitude)));
    }

    const rank = i32x4.add(i32x4.shr_u(i32x4.sub(power, least), binadeShift), nearestIntegers(steps));
    const unsigned = i32x4.min_s(i32x4.max_s(i32x4.sub(rank, missing), zero), limit);
    const code = v128.bitselect(nan, unsigned, i32x4.gt_s(magnitude, infinity));
    const signIfNegative = v128.andnot(v128.bitselect(signOfZero, sign, i32x4.eq(code, zero)), i32x4.eq(code, nan));
    const signed = v128.or(code, v128.and(signIfNegative, negative));

    const halves = i16x8.narrow_i32x4_u(signed, signed);
    if (codeSize === 2) v128.store64_lane(RESULT + 2 * index, halves, 0);
    else v128.store32_lane(RESULT + index, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}
