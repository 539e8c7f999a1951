// Calls that meet a known fault or limit of some engine, each with its right result, which follows from the definitions.
import { castInt, NegativeNormalized, range, tryCastInt } from "@binade/constraints";
import * as exact from "@binade/exact";
import * as f128 from "@binade/f128";
import * as f256 from "@binade/f256";
import { dot, exactDot, exactSum, FloatArray, mean, sum } from "@binade/f256/array";
import * as rounded from "@binade/f256/rounded";
import * as f32 from "@binade/f32";
import * as f64 from "@binade/f64";

const { MAX, MIN, ONE, MIN_POSITIVE_SUBNORMAL: LEAST, toHex } = f256;

const MAX_HEX = `0x1.${"f".repeat(59)}p+262143`;
const VAST = f256.ldexp(ONE, 262_142);
const array = (...values) => FloatArray.from(values);
const farApart = () => [array(MAX, LEAST, MIN), array(MAX, LEAST, MAX)];
const bitCount = (x) => exact.digits(x);

/** A name, a call, its result as text, and the length of BigInt that it takes, if some engine has less. */
export const PITFALLS: [string, () => unknown, string, number?][] = [
  // QuickJS: `BigInt.asUintN` is signed at multiples of 32 bits.
  ["toFixed", () => f64.toFixed(1234567.89, 0), "1234568"],
  ["fromBits", () => f32.fromBits(0xbf800000n), "-1"],
  ["wrap to u64", () => castInt(-1, "u64", { overflow: "wrap" }), "18446744073709551615"],

  // QuickJS: `String` is not the shortest at some powers of two.
  ["toString of 2^-24", () => f64.toString(1 / 0x1000000), "5.960464477539063e-8"],

  // QuickJS: a negative number and a negative bigint compare the wrong way.
  ["a number in i64", () => castInt(-5, "i64"), "-5"],
  ["a bigint below i8", () => tryCastInt(-1000n, "i8").ok, "false"],
  ["a bigint below -1", () => NegativeNormalized.is(-5n), "false"],
  ["a bigint below a bound", () => range("R", { gte: "-2.5" }).tryFrom(-3n).error.rule.gte, "-2.5"],

  // Hermes: private members are lowered by Babel, and regular expressions have no `\p`.
  ["an array behind a Proxy", () => new Proxy(array(1, 2), {}).fill(ONE, 1).slice().copyFrom(["0.5"]), "0.5,1"],
  ["a ledger's number", () => f64.parseWith("\u200e（1,234.5）", { accounting: true, group: "," }), "-1234.5"],

  // Hermes 0.12: `Number` is wrong beyond 63 bits.
  ["from a long bigint", () => f64.toHex(f64.from(0x8000_0000_0000_0001n)), "0x1p+63"],
  ["the bits of a long bigint", () => bitCount(exact.from(0x1_0000_0000_0000_0001n)), "65"],
  [
    "the JSON of a long bigint",
    () => JSON.parse(JSON.stringify(tryCastInt(1n << 64n, "u8"))).error.value,
    `${1n << 64n}`,
  ],
  ["a vast exponent", () => f128.toString(f128.gamma(f128.from("1e30"))), "Infinity"],

  // Hermes: a shift by over 2^16 places is cut short.
  ["add", () => toHex(f256.add(MAX, ONE)), MAX_HEX],
  ["sub, rounded down", () => toHex(rounded.sub(ONE, LEAST, "floor")), `0x1.${"f".repeat(59)}p-1`],
  ["mulAdd", () => toHex(f256.mulAdd(LEAST, LEAST, MAX)), MAX_HEX],
  ["sumOfSquares", () => toHex(f256.sumOfSquares(ONE, LEAST)), "0x1p+0"],
  ["rem", () => toHex(f256.rem(VAST, f256.from(3))), "0x1p+0"],
  ["remEuclid", () => toHex(f256.remEuclid(f256.neg(VAST), f256.from(3))), "0x1p+1"],
  ["divEuclid", () => toHex(f256.divEuclid(MAX, ONE)), MAX_HEX],
  ["approxEq", () => f256.approxEq(MAX, f256.neg(LEAST), { absolute: MAX }), "false"],
  ["sum", () => toHex(f256.sum([MAX, LEAST, ONE, MIN])), "0x1p+0"],
  ["sum of an array", () => toHex(sum(array(MAX, LEAST))), MAX_HEX],
  ["mean", () => toHex(mean(array(VAST, LEAST))), "0x1p+262141"],
  ["toInt", () => f256.toInt(MAX, "u128", { overflow: "wrap" }), "0"],
  ["toPrecision of MAX", () => f256.toPrecision(MAX, 5), "1.6113e+78913"],
  ["toString of the least", () => f256.toString(LEAST), "2e-78984"],
  ["toFixed of the least", () => f256.toFixed(LEAST, 2), "0.00"],
  ["parse at the top", () => toHex(f256.parse(f256.toString(MAX))), MAX_HEX],
  ["parse at the bottom", () => toHex(f256.parse("2e-78984")), "0x1p-262378"],
  ["exact toPrecision", () => exact.toPrecision(exact.of(1n, 1e9), 5), "4.6130e+301029995"],
  ["exact round", () => exact.round("1e1000000000000000", 53).significand, "5731643568689133"],
  ["a bound with a vast exponent", () => range("R", { gt: "1e-1000000", lte: "1e1000000" }).is(5n), "true"],
  ["getBit", () => exact.getBit(exact.from((1n << 20_000n) - 1n), 70_000), "false"],

  // Firefox, QuickJS and Bun 1.3: BigInt ends at 2^20 bits.
  ["dot", () => toHex(dot(array(MAX, LEAST), array(MAX, LEAST))), "Infinity"],
  ["dot that cancels", () => toHex(dot(array(MAX, LEAST, MIN), array(MAX, MAX, MAX))), `0x1.${"f".repeat(59)}p-235`],
  ["exactDot that cancels", () => exactDot(...farApart()).exponent, "-524756"],

  // These do take long integers.
  ["exactSum", () => bitCount(exactSum(array(MAX, LEAST))), "524522", 524_522],
  ["exactDot", () => bitCount(exactDot(array(MAX, LEAST), array(MAX, LEAST))), "1049044", 1_049_044],
  ["toBigInt", () => f256.toBigInt(MAX).toString(16).length, "65536", 262_144],
  ["toFixed of MAX", () => f256.toFixed(MAX).length, "78914", 262_144],
  ["a long numeral", () => toHex(f256.parse(`1.${"0".repeat(30_000)}1`)), "0x1p+0", 100_000],
  ["a vast angle", () => f256.le(f256.abs(f256.sin(f256.ldexp(ONE, 70_000))), ONE), "true", 200_000],
  ["exact add", () => bitCount(exact.add(exact.of(1n, 70_000), exact.ONE)), "70001", 70_001],
  ["exact add, longer", () => bitCount(exact.add(exact.of(1n, 2e6), exact.ONE)), "2000001", 2_000_001],
  ["exact div", () => bitCount(exact.div(exact.ONE, exact.from(3), 2e6)), "2000000", 2_000_000],
  ["exact sqrt", () => exact.topExponent(exact.sqrt(exact.from(2), 40_000)), "0", 80_000],
  ["exact sin", () => exact.isFinite(exact.sin(exact.of(1n, 70_000), 10)), "true", 200_000],
  ["exact toString", () => exact.toString(exact.of(1n, 100_000)).length, "30103", 100_001],
  ["exact toDecimal", () => exact.toDecimal(exact.of(1n, -500_000)).exponent, "-500000", 1_161_000],
  ["a range with a vast bound", () => range("Vast", { lte: "0x1p70000" }).is(1n << 20_000n), "true", 70_001],
  ["exact compare", () => exact.compare(exact.of(1n, 40_000, 4), exact.of(1n, 80_000)), "0", 80_001],
];

/** What each call gives, or the kind of its error. */
export function pitfallResults(): string[] {
  return PITFALLS.map(([, call]) => {
    try {
      return String(call());
    } catch (error) {
      return error.kind ?? String(error);
    }
  });
}
