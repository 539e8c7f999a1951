// Decimal digits from MPFR, and the values to try them on.
import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { Layout } from "@binade/oracle/layout";
import { MODE, mpfr, Oracle } from "@binade/oracle/mpfr";
import * as float from "../../dist/index.js";

export const layout = Layout.of(float);
export const oracle = new Oracle(layout);

const exponentCell = mpfr.malloc(8);

/** The first `count` digits of a pattern's magnitude, which is `0.digits * 10 ** point`. */
export function mpfrDigits(pattern: bigint, count: number, mode: number = MODE.nearestEven) {
  const [operand] = oracle.load([layout.magnitude(pattern)]);
  const start = mpfr.mpfr_get_str(0, exponentCell, 10, count, operand, mode);
  const digits = new TextDecoder().decode(mpfr.mem.subarray(start, start + count));
  mpfr.mpfr_free_str(start);
  return { digits, point: mpfr.memView.getInt32(exponentCell, true) };
}

/** A decimal text as `0.digits * 10 ** point`, with no zeros at either end of the digits. */
export function significant(text: string) {
  const [, whole, fraction, exponent = "0"] = /^-?(\d+)\.?(\d*)(?:e([+-]?\d+))?$/.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, "");
  return { digits: digits.replace(/0+$/, ""), point: digits.length - fraction.length + Number(exponent) };
}

/** Finite patterns other than zero: the special ones, `count` moderate ones, and a few from anywhere. */
export function samples(seed: string, count: number): bigint[] {
  const inputs = new Inputs(layout, seed);
  return [
    ...specialValues(layout),
    ...times(count, (index) => inputs.near(0, index % 2 === 0 ? 10 : 150)),
    ...times(count / 50, () => inputs.any()),
  ].filter((pattern) => layout.isFinite(pattern) && layout.magnitude(pattern) !== 0n);
}

/** Throws unless `toString` of a pattern parses back, has the fewest digits that can, and is the nearest with so few. */
export function checkShortest(pattern: bigint): void {
  const text = float.toString(float.fromBits(pattern));
  const { digits, point } = significant(text);
  const candidates = (count: number, modes: number[]) =>
    modes
      .map((mode) => mpfrDigits(pattern, count, mode))
      .map((candidate) => `0.${candidate.digits}e${candidate.point}`)
      .filter((candidate) => oracle.parse(candidate) === layout.magnitude(pattern));

  const shorter = digits.length > 1 ? candidates(digits.length - 1, [MODE.floor, MODE.ceil]) : [];
  const [best] = candidates(digits.length, [MODE.nearestEven, MODE.floor, MODE.ceil]);
  if (shorter.length > 0 || best !== `0.${digits}e${point}` || oracle.parse(text) !== pattern) {
    throw new Error(`${layout.show(pattern)}: got ${text}, not ${shorter[0] ?? best}`);
  }
}
