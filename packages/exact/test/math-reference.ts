import { mathModal } from "@binade/oracle/math-reference";
import { allocate, inEveryRounding, mpfr, readMagnitude, release, setText, withNumber } from "@binade/oracle/mpfr";
import { INFINITY, NAN, NEG_INFINITY, of, ZERO } from "../dist/index.js";

/** MPFR's value of a function of finite `Exact`s, to `precision` bits. */
export function reference(name, operands, precision, rounding = "nearestEven") {
  const pointers = operands.map(({ significand, exponent }) => {
    const digits = significand.toString(16);
    const pointer = allocate(4 * digits.length);
    setText(pointer, `${digits.replace(/^-?/, "$&0x")}p${exponent}`);
    return pointer;
  });
  const round = (computation) =>
    withNumber(precision, (result) => {
      computation(result);
      if (mpfr.mpfr_nan_p(result)) return NAN;
      if (mpfr.mpfr_zero_p(result)) return ZERO;
      if (mpfr.mpfr_inf_p(result)) return mpfr.mpfr_signbit(result) ? NEG_INFINITY : INFINITY;
      const { significand, exponent } = readMagnitude(result);
      return of(mpfr.mpfr_signbit(result) ? -significand : significand, exponent);
    });
  const value = inEveryRounding(precision, mathModal(name), pointers, round)[rounding];
  pointers.forEach(release);
  return value;
}
