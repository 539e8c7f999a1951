import * as bf16 from "@binade/bf16";
import * as exact from "@binade/exact";
import * as f128 from "@binade/f128";
import * as f16 from "@binade/f16";
import * as f256 from "@binade/f256";
import * as f32 from "@binade/f32";
import * as f64 from "@binade/f64";
import { allPairs, mismatches, times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { Layout } from "@binade/oracle/layout";
import { Oracle, ROUNDINGS } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";

const pairs = allPairs([f16, bf16, f32, f64, f128, f256]).map(([source, target]) => ({ source, target }));

test.each(pairs)("from takes $source.NAME to $target.NAME with one rounding", ({ source, target }) => {
  const [given, wanted] = [source, target].map(Layout.of);
  const [inputs, targets] = [given, wanted].map((layout) => new Inputs(layout, "from"));
  const [reader, oracle] = [given, wanted].map((layout) => new Oracle(layout));

  const ties = [0n, wanted.infinity - 1n, ...times(100, () => targets.any())].map((pattern) => {
    const { significand, exponent } = wanted.unpack(pattern);
    return reader.parse(`0x${(2n * significand + 1n).toString(16)}p${exponent - 1}`);
  });
  const besideTies = ties.flatMap((tie) => [tie, tie + 1n, tie === 0n ? tie : tie - 1n]);
  const cases = [...specialValues(given), ...besideTies, ...times(100, () => inputs.any())].map((p): [bigint] => [p]);

  const convert = (pattern: bigint) => target.toBits(target.from(source.fromBits(pattern)));
  expect(mismatches(wanted, cases, convert, (pattern) => oracle.parse(given.toHexFloat(pattern)))).toEqual([]);

  // An Exact takes the way through BigInt, which the tests of each precision hold to MPFR in every rounding.
  const nonZero = cases.filter(([pattern]) => given.magnitude(pattern) !== 0n);
  for (const rounding of ROUNDINGS) {
    const rounded = (make) => (pattern) => target.toBits(target.fromRounded(make(source.fromBits(pattern)), rounding));
    expect(
      mismatches(
        wanted,
        nonZero,
        rounded((x) => x),
        rounded(source.toExact),
      ),
    ).toEqual([]);
  }
});

test("published cases", () => {
  expect(f16.toString(f16.from(2047.4999999850988))).toBe("2047");
  expect(f16.toString(f16.from(511.75))).toBe("511.8");
  expect(f32.floatKind(f32.from("1234.5678"))).toMatchObject({ integer: 1234n, fraction: 56774902 });
  expect(f64.toNiceString(f64.from("12345.678"), { decimals: "compact" })).toBe("12,345.678");
  expect(() => f32.fromLossless(f128.from("0.1"))).toThrow("fromLossless: 0.1 is not exact as f32");
});

test("an Exact carries a wide value whole", () => {
  const third = f256.div(f256.ONE, f256.from(3));
  expect(exact.from(third)).toEqual(exact.div(exact.ONE, exact.from(3), f256.MANTISSA_DIGITS));
  expect(f256.toExact(third)).toEqual(exact.from(third));
  expect(f256.eq(f256.fromLossless(exact.from(third)), third)).toBe(true);
});
