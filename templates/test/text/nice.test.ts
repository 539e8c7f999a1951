import { outcome } from "@binade/oracle/failure";
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import * as float from "../../dist/index.js";
import { layout, samples } from "./reference.js";

const { floatKind, from, fromBits, toNiceString } = float;

/** The magnitude of a pattern in units of `10 ** -decimals`, ties to even. */
function units(pattern: bigint, decimals: number): bigint {
  const { significand, exponent } = layout.unpack(pattern);
  const scaled = significand * 10n ** BigInt(decimals);
  if (exponent >= 0) return scaled << BigInt(exponent);
  const one = 1n << BigInt(-exponent);
  return (scaled + one / 2n - 1n + ((scaled / one) & 1n)) / one;
}

test("floatKind rounds to eight decimals first", () => {
  for (const pattern of samples("kind", 300)) {
    const negative = pattern >= layout.signBit;
    const count = units(pattern, 8);
    const integer = count / 10n ** 8n;
    const normal = { kind: "normal", integer, fraction: Number(count % 10n ** 8n), negative };
    const nonZero = integer >= 2n ** 64n ? { kind: "overflow", negative } : normal;
    expect(floatKind(fromBits(pattern))).toEqual(count === 0n ? { kind: "zero" } : nonZero);
  }
  const kinds = [NaN, -Infinity, -0].map(from).map(floatKind);
  expect(kinds).toEqual([{ kind: "nan" }, { kind: "infinity" }, { kind: "zero" }]);
});

test("toNiceString groups the rounded digits", () => {
  const random = new Random("nice");
  const intl = new Intl.NumberFormat("en-US");
  for (const pattern of samples("nice", 300)) {
    const decimals = random.integer(1, 12);
    const count = units(pattern, decimals);
    const unit = 10n ** BigInt(decimals);
    const sign = pattern >= layout.signBit && count > 0n ? "-" : "";
    const text = `${sign}${intl.format(count / unit)}.${String(count % unit).padStart(decimals, "0")}`;
    const bound = `${sign ? "< -" : "> "}18,446,744,073,709,551,615`;
    expect(toNiceString(fromBits(pattern), { decimals })).toBe(count / unit < 2n ** 64n ? text : bound);
  }
});

test.each([
  [1280, undefined, "1,280.00000000"],
  [-0, undefined, "0.00000000"],
  ["0.999999999", undefined, "1.00000000"],
  ["999.9999", { decimals: 2 }, "1,000.00"],
  [2.5, { decimals: 0 }, "2"],
  [-0.25, { decimals: 0 }, "0"],
  [-1280, { decimals: "compact" }, "-1,280"],
  [0.625, { decimals: "compact" }, "0.625"],
  [1280, { decimals: 1, decimal: "," }, "1.280,0"],
  [1280, { decimals: 1, group: "." }, "1.280,0"],
  [1280, { decimals: 1, group: "" }, "1280.0"],
  [NaN, undefined, "NaN"],
  [Infinity, undefined, "∞"],
  [-Infinity, undefined, "-∞"],
])("toNiceString of %s with %j is %s", (value, options, text) => {
  expect(toNiceString(from(value), options)).toBe(text);
});

test.runIf(layout.precision > 100)("what rounds to 2^64 is an overflow", () => {
  const limit = from(2n ** 64n);
  const fraction = 50_000_000;
  expect(floatKind(float.sub(limit, from(0.5)))).toMatchObject({ kind: "normal", integer: 2n ** 64n - 1n, fraction });
  expect(floatKind(float.nextDown(limit))).toEqual({ kind: "overflow", negative: false });
});

test.each([
  [{ decimals: -1 }, "OutOfRange"],
  [{ decimals: 0.5 }, "OutOfRange"],
  [{ decimals: 10_001 }, "Limit"],
  [{ decimals: "short" }, "OutOfRange"],
  [{ digits: 2 }, "OutOfRange"],
  [{ decimal: "" }, "OutOfRange"],
  [{ group: "0" }, "OutOfRange"],
  [{ group: ",", decimal: "," }, "OutOfRange"],
  [{ group: 3 }, "TypeError"],
  [2, "TypeError"],
])("toNiceString refuses %j", (options, kind) => {
  expect(outcome(() => toNiceString(float.ONE, options))).toBe(kind);
});

test('overflow: "digits" groups every digit', () => {
  for (const pattern of [layout.infinity - 1n, ...samples("digits", 20)]) {
    const integer = units(pattern, 0);
    const sign = pattern >= layout.signBit && integer > 0n ? "-" : "";
    const [first, ...others] = toNiceString(fromBits(pattern), { decimals: 0, overflow: "digits" }).split(",");
    expect(first + others.join("")).toBe(sign + integer);
    expect(others.filter(({ length }) => length !== 3)).toEqual([]);
    expect(first).toMatch(/^-?\d{1,3}$/);
  }
  expect(toNiceString(float.MAX, { overflow: "bound" })).toBe(toNiceString(float.MAX));
  expect(outcome(() => toNiceString(float.MAX, { overflow: "all" }))).toBe("OutOfRange");
});
