// Every finite double other than zero is a normal number of a wide format.
import { A, RESULT } from "@binade/memory/kernels/slots";
import { BIAS, EXPONENT_BITS, SIGN, storeSpecial, TOP_FRACTION_BITS } from "../../wide/arithmetic/format";
import { powerOfTwo } from "../../wide/arithmetic/limbs";
import { BYTES } from "../format";

/** Stores `x` at `out`. @inline */
function widen(out: usize, x: f64): void {
  if (x === 0 || !isFinite(x)) return storeSpecial(out, x);

  const isSubnormal = abs(x) < powerOfTwo(-1022);
  const bits = reinterpret<u64>(isSubnormal ? x * powerOfTwo(64) : x);
  const biasChange = u64(BIAS - 1023 - (isSubnormal ? 64 : 0)) << TOP_FRACTION_BITS;
  const shift = EXPONENT_BITS - 11;
  for (let at = 0; at < BYTES - 16; at += 8) store<u64>(out + at, 0);
  store<u64>(out, bits << (64 - shift), BYTES - 16);
  store<u64>(out, (bits & SIGN) | (((bits & ~SIGN) >> shift) + biasChange), BYTES - 8);
}

export function fromFloat32(count: i32): void {
  for (let i = 0; i < count; i++) widen(RESULT + BYTES * i, load<f32>(A + 4 * i));
}

export function fromFloat64(count: i32): void {
  for (let i = 0; i < count; i++) widen(RESULT + BYTES * i, load<f64>(A + 8 * i));
}
