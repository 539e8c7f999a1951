// The arithmetic that rounds, as MPFR has it in any mode.
import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { MODE, mpfr, withNumber } from "@binade/oracle/mpfr";
import { layout } from "./subject.js";

const { precision, bias, signBit } = layout;

/** Enough bits for any sum to be exact. */
const ALL_BITS = 2 * bias + 2 * precision;

const named =
  (name) =>
  (mode) =>
  (result, ...operands) =>
    mpfr[`mpfr_${name}`](result, ...operands, mode);

const divEuclid = (mode) => (result, a, b) => {
  if (!mpfr.mpfr_number_p(a) || mpfr.mpfr_nan_p(b) || mpfr.mpfr_zero_p(b)) return mpfr.mpfr_div(result, a, b, mode);
  const gap = mpfr.mpfr_regular_p(a) && mpfr.mpfr_regular_p(b) ? mpfr.mpfr_get_exp(a) - mpfr.mpfr_get_exp(b) : 0;
  if (mpfr.mpfr_inf_p(b) && mpfr.mpfr_sgn(a) < 0) return mpfr.mpfr_set_si(result, -mpfr.mpfr_sgn(b), mode);
  return withNumber(Math.max(gap, 0) + 8, (quotient) => {
    const direction = mpfr.mpfr_sgn(b) > 0 ? MODE.floor : MODE.ceil;
    mpfr.mpfr_div(quotient, a, b, direction);
    mpfr.mpfr_rint(quotient, quotient, direction);
    return mpfr.mpfr_set(result, quotient, mode);
  });
};

const remEuclid = (mode) => (result, a, b) => {
  mpfr.mpfr_fmod(result, a, b, mode);
  if (mpfr.mpfr_nan_p(result) || mpfr.mpfr_sgn(result) >= 0) return mpfr.mpfr_abs(result, result, mode);
  return (mpfr.mpfr_sgn(b) > 0 ? mpfr.mpfr_add : mpfr.mpfr_sub)(result, result, b, mode);
};

const midpoint = (mode) => (result, a, b) => {
  const ternary = mpfr.mpfr_add(result, a, b, mode);
  mpfr.mpfr_div_2ui(result, result, 1, mode);
  return ternary;
};

const sumOfSquares = (mode) => (result, a, b) =>
  withNumber(2 * precision, (square) => {
    mpfr.mpfr_sqr(square, b, mode);
    return mpfr.mpfr_fma(result, a, a, square, mode);
  });

/** The sum of one term or more. */
export const sum =
  (mode) =>
  (result, first, ...terms) =>
    withNumber(ALL_BITS, (total) => {
      mpfr.mpfr_set(total, first, mode);
      for (const term of terms) mpfr.mpfr_add(total, total, term, mode);
      return mpfr.mpfr_set(result, total, mode);
    });

/** Lists to sum, whose first term cancels. */
export function termLists(count) {
  const inputs = new Inputs(layout, "sums");
  const { random } = inputs;
  return times(count, () => {
    const last = random.boolean() ? random.pick(specialValues(layout)) : inputs.any();
    const terms = [...inputs.pair(), ...inputs.pair(), last];
    return [...terms, terms[0] ^ signBit];
  });
}

/** Lists whose sum is a value, a tie or neither, but for specks that a sum in two doubles loses. */
export function speckledLists() {
  const { one } = layout;
  const below = (places) => (places < bias ? layout.pack(false, bias - places, 0n) : 2n);
  const rests = [0n, below(precision), below(precision + 1), below(precision + 12), below(2 * precision + 3)];
  const specks = [1n, below(3 * precision), below(2 * precision + 2)].flatMap((x) => [x, x | signBit]);
  const large = layout.pack(false, 2 * bias, 1n);
  return [one, one + 1n].flatMap((start) =>
    [...rests, ...rests.map((x) => x | signBit)].flatMap((rest) =>
      specks.flatMap((speck) => [
        [start, rest, speck],
        [large, start, rest, speck, large | signBit],
        [start, rest, speck, rest ^ signBit],
        [large, start, rest, speck, large | signBit, speck ^ signBit],
        [large, start, rest, speck, large | signBit, speck],
      ]),
    ),
  );
}

/** A remainder's cost grows with the gap between the exponents, so the widest formats get fewer cases. */
export const fewerIfWide = (cases) => cases.filter((_, index) => bias < 2000 || index % 13 === 0);

/** The name, the cases and the reference of each operation on a fixed number of Floats. */
export function roundingOperations({ singles, pairs, triples }) {
  return [
    ["add", pairs, named("add")],
    ["sub", pairs, named("sub")],
    ["mul", pairs, named("mul")],
    ["div", pairs, named("div")],
    ["sqrt", singles, named("sqrt")],
    ["mulAdd", triples, named("fma")],
    ["divEuclid", fewerIfWide(pairs), divEuclid],
    ["remEuclid", fewerIfWide(pairs), remEuclid],
    ["recip", singles, (mode) => (result, x) => mpfr.mpfr_ui_div(result, 1, x, mode)],
    ["square", singles, named("sqr")],
    ["squareAdd", pairs, (mode) => (result, a, c) => mpfr.mpfr_fma(result, a, a, c, mode)],
    ["sumOfSquares", pairs, sumOfSquares],
    ["midpoint", pairs, midpoint],
    ["absSub", pairs, named("dim")],
  ];
}
