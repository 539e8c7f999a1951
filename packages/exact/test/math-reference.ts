import { mathComputation } from "@binade/oracle/math-reference";
import { allocate, mpfr, readMagnitude, release, setText, withNumber } from "@binade/oracle/mpfr";
import { of } from "../dist/index.js";

/** MPFR's value of a function of finite `Exact`s, to `precision` bits; `undefined` if it is zero, infinite or NaN. */
export function reference(name, operands, precision) {
  const pointers = operands.map(({ significand, exponent }) => {
    const digits = significand.toString(16);
    const pointer = allocate(4 * digits.length);
    setText(pointer, `${digits.replace(/^-?/, "$&0x")}p${exponent}`);
    return pointer;
  });
  const value = withNumber(precision, (result) => {
    mathComputation(name)(result, ...pointers);
    if (!mpfr.mpfr_regular_p(result)) return undefined;
    const { significand, exponent } = readMagnitude(result);
    return of(mpfr.mpfr_signbit(result) ? -significand : significand, exponent);
  });
  pointers.forEach(release);
  return value;
}
