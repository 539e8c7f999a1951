import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { Inputs } from "@binade/oracle/inputs";
import { Layout, LAYOUTS } from "@binade/oracle/layout";
import { MODE, Oracle } from "@binade/oracle/mpfr";
import { expect, test } from "vitest";
import * as float from "../../dist/index.js";

const { from, fromBits, fromLossless, fromRounded, toBits, tryFromLossless, tryToNumber } = float;
const layout = Layout.of(float);
const oracle = new Oracle(layout);

/** Values on and just beside the values of the format and its ties, as `significand * 2 ** exponent`. */
function besideTies(patterns: bigint[]) {
  return patterns.flatMap((pattern) => {
    const { negative, significand, exponent } = layout.unpack(pattern);
    const half = 1n << 69n;
    return [0n, 1n, half - 1n, half, half + 1n].map((offset) => {
      const magnitude = (significand << 70n) + offset;
      const hex = `${negative ? "-" : ""}0x${magnitude.toString(16)}p${exponent - 70}`;
      return { significand: negative ? -magnitude : magnitude, exponent: exponent - 70, hex, isTie: offset === half };
    });
  });
}

const inputs = new Inputs(layout, "from");
const cases = besideTies([0n, layout.infinity - 1n, ...times(100, () => inputs.any())]).filter(
  ({ significand, hex }) => significand !== 0n || !hex.startsWith("-"),
);

test("from rounds a bigint once", () => {
  const patterns = times(100, (index) => inputs.near(layout.precision + (index % 2) * 80, 8));
  for (const { significand, exponent } of besideTies(patterns)) {
    const n = significand << BigInt(exponent);
    for (const near of [n - 1n, n, n + 1n]) expect(toBits(from(near))).toBe(oracle.parse(String(near)));
  }
  expect(toBits(from(-(1n << 300_000n)))).toBe(layout.infinity | layout.signBit);
});

test("from and its kin take a number in base 10", () => {
  const significands = [1n, -375n, 10n ** 90n + 1n, ...times(20, () => inputs.random.bits(70) + 1n)];
  for (const significand of significands) {
    for (const exponent of [0, -1, -3, 7, -45, -4950, 4900, -79_000, 2 ** 53 - 1, 1 - 2 ** 53]) {
      const value = { significand, exponent, base: 10 };
      const text = `${significand}e${Math.max(Math.min(exponent, 1e6), -1e6)}`;
      const [floor, ceil] = [MODE.floor, MODE.ceil].map((mode) => oracle.parse(text, mode));
      expect([from(value), fromRounded(value, "floor")].map(toBits)).toEqual([oracle.parse(text), floor]);
      expect(tryFromLossless(value).ok).toBe(floor === ceil);
    }
  }
  const specials = [
    [0n, 0],
    [-1n, Infinity],
    [0n, NaN],
  ].map(([significand, exponent]) => ({ significand, exponent, base: 10 }));
  expect(specials.map(from).map(float.toNumber)).toEqual([0, -Infinity, NaN]);
  expect(() => fromLossless({ significand: 1n, exponent: -1, base: 10 })).toThrow("1n * 10 ** -1 is not exact");
});

test("fromRounded rounds an Exact or a text as told", () => {
  for (const { significand, exponent, hex, isTie } of cases) {
    const outwards = significand < 0n ? MODE.floor : MODE.ceil;
    const modes = { ...MODE, nearestAway: isTie ? outwards : MODE.nearestEven };
    for (const rounding of ["nearestEven", "nearestAway", "trunc", "floor", "ceil"] as const) {
      const expected = oracle.parse(hex, modes[rounding]);
      const values = [{ significand, exponent, base: 2 }, hex];
      expect(values.map((value) => toBits(fromRounded(value, rounding)))).toEqual([expected, expected]);
    }
  }
  for (const text of ["0.1", "-0.1", "0.5", "1e999999", "-1e999999", "1e-999999", "-1e-999999", "inf"]) {
    for (const rounding of ["trunc", "floor", "ceil"] as const) {
      expect(toBits(fromRounded(text, rounding))).toBe(oracle.parse(text, MODE[rounding]));
    }
  }
});

test("fromLossless keeps the value or says why not", () => {
  for (const { hex } of cases) {
    const nearest = oracle.parse(hex);
    const kept = oracle.parse(hex, MODE.floor) === oracle.parse(hex, MODE.ceil);
    const overflow = hex.startsWith("-") ? "NegOverflow" : "PosOverflow";
    const failure = layout.isFinite(nearest) ? "Inexact" : overflow;
    expect(outcome(() => toBits(fromLossless(hex)))).toBe(kept ? nearest : failure);
  }
  const power = 1n << BigInt(layout.precision);
  const kinds = [power, power + 1n, "0.625", "0.1", "1e-999999", "-1e999999", "x", NaN, -Infinity, float.MAX].map(
    (value) => tryFromLossless(value).error?.kind ?? "kept",
  );
  expect(kinds.join()).toBe("kept,Inexact,kept,Inexact,Inexact,NegOverflow,Syntax,kept,kept,kept");
  expect(toBits(fromLossless(-0))).toBe(layout.signBit);
  expect(() => fromLossless("0.1")).toThrow(`fromLossless: "0.1" is not exact as ${float.NAME}`);
});

test("tryToNumber gives only a double that is equal", () => {
  const doubles = new Oracle(LAYOUTS.f64);
  for (const pattern of times(300, () => inputs.any())) {
    const x = fromBits(pattern);
    const [nearest, below, above] = [MODE.nearestEven, MODE.floor, MODE.ceil].map((mode) =>
      doubles.parse(layout.toHexFloat(pattern), mode),
    );
    const number = new Float64Array(BigUint64Array.of(nearest).buffer)[0];
    const overflow = number < 0 ? "NegOverflow" : "PosOverflow";
    const failure = Number.isFinite(number) ? "Inexact" : overflow;
    expect(float.toNumber(x)).toBe(number);
    expect(outcome(() => float.unwrap(tryToNumber(x)))).toBe(below === above ? number : failure);
  }
  for (const value of [NaN, -Infinity, -0]) expect(tryToNumber(from(value))).toEqual({ ok: true, value });
});

test("from gives a structured clone its printing back", () => {
  for (const text of ["1.5", "-0.25", "NaN", "0"]) expect(`${from(structuredClone(from(text)))}`).toBe(text);
});

test("bad arguments are refused", () => {
  const ternary = { significand: 1n, exponent: -1, base: 3 };
  for (const convert of [from, fromLossless, tryFromLossless, float.fromNumber]) {
    for (const value of [undefined, null, true, {}, [1], ternary]) expect(() => convert(value)).toThrow(TypeError);
  }
  expect(() => fromRounded(1, "up")).toThrow(/fromRounded: the rounding must be one of .*, not "up"/);
  expect(() => fromRounded(1)).toThrow(TypeError);
});
