// Reading and printing decimals, against MPFR and the engine's own doubles.
import { times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { MODE, mpfr, readMagnitude, setText, withNumber } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import {
  compare,
  from,
  INFINITY,
  NAN,
  NEG_INFINITY,
  of,
  parse,
  round,
  toDecimal,
  toPrecision,
  toString,
  ZERO,
} from "../dist/index.js";

const random = new Random("decimal");
const DOUBLES = times(
  300,
  () => (random.fraction() - 0.5) * 2 ** random.pick([random.integer(-1070, 1023), random.integer(-30, 80)]),
);

describe("parse and from", () => {
  test("parse is exact, and in normal form", () => {
    expect(["0.10", " -1_200 ", "2.5e-1000000000000", "0x1.8p-1", "-0e99999999999999999999"].map(parse)).toEqual([
      of(1n, -1, 10),
      of(-12n, 2, 10),
      of(25n, -1000000000001, 10),
      of(75n, -2, 10),
      of(0n, 0, 10),
    ]);
  });

  test("both read all that toString prints", () => {
    const values = [...DOUBLES.map(from), ZERO, NAN, INFINITY, NEG_INFINITY, of(-3n, -20_000), of(5n, 20_000)];
    expect(values.map(toString).map(parse)).toEqual(values.map(toDecimal));
    expect(values.map(toString).map(from)).toEqual(values);
    expect(values.map(toDecimal).map(from)).toEqual(values);
    expect(parse(toString(of(1n, -999_998, 10)))).toEqual(of(1n, -999_998, 10));
  });

  test("from rounds nothing", () => {
    expect(["0.375", "1e3", "0x1p-4000000000"].map(from)).toEqual([of(3n, -3), of(1000n, 0), of(1n, -4e9)]);
    const inexact = ["0.1", "0.3751", "5e-1000000000000", of(1n, -1, 10)];
    expect(inexact.map((x) => outcome(() => from(x)))).toEqual(inexact.map(() => "Inexact"));
  });

  test("bad input is refused before any long work", () => {
    const limits = [
      ...["1e99999999999999999999", "0x1p-4000000000", "1".repeat(1_000_001)].map((text) => () => parse(text)),
      ...[() => from("1e100000000"), () => round("1e4000000000000000", 53), () => of(1n << (2n ** 25n), 0, 10)],
      () => toPrecision(ZERO, 10_001),
    ];
    expect(limits.map(outcome)).toEqual(limits.map(() => "Limit"));
    expect([() => parse("1,5"), () => from(""), () => round("x", 5)].map(outcome)).toEqual([
      "Syntax",
      "Syntax",
      "Syntax",
    ]);
    for (const bad of [() => parse(1), () => from(of(1n, 0, 3)), () => toPrecision(ZERO), () => toPrecision(1, 3)]) {
      expect(bad).toThrow(TypeError);
    }
  });
});

describe("round", () => {
  const byMpfr = (text, precision, rounding) =>
    withNumber(precision, (pointer) => {
      setText(pointer, text, MODE[rounding]);
      const { significand, exponent } = readMagnitude(pointer);
      return of(mpfr.mpfr_signbit(pointer) ? -significand : significand, exponent);
    });

  test("takes text and base 10, as MPFR does", () => {
    for (let index = 0; index < 500; index++) {
      const precision = random.integer(2, 300);
      const rounding = random.pick(["nearestEven", "trunc", "floor", "ceil"]);
      const tie = toString(of(random.bits(precision) * 2n + 1n, -random.integer(1, 900)));
      const exponent = random.pick([0, random.integer(-700, 700), random.integer(-1e8, 1e8)]);
      const text = random.pick(["", "-"]) + random.pick([`${random.bits(90) + 1n}e${exponent}`, tie, `${tie}0001`]);
      const expected = byMpfr(text, precision, rounding);
      expect([round(text, precision, rounding), round(parse(text), precision, rounding)]).toEqual([expected, expected]);
    }
    expect(["nan", "-inf", "-0", "0x1.fp0"].map((text) => round(text, 2))).toEqual([NAN, NEG_INFINITY, ZERO, from(2)]);
  });
});

describe("toPrecision", () => {
  test("is Number's method, in either base", () => {
    for (const x of [...DOUBLES, 0, 2.5, -0.125, 999.5, 1e21, 1e-7, 0.000001, NaN, -Infinity]) {
      for (const digits of [1, 2, 3, random.integer(4, 100)]) {
        expect([from(x), toDecimal(from(x))].map((y) => toPrecision(y, digits))).toEqual(
          times(2, () => x.toPrecision(digits)),
        );
      }
    }
  });

  test("prints at any exponent", () => {
    // The digits are those of Python's decimal module.
    expect(toPrecision(of(1n, 1e9), 12)).toBe("4.61297600117e+301029995");
    expect(toPrecision(of(-3n, -(2 ** 53) + 1), 12)).toBe("-2.01096720564e-2711437152599295");
    expect(toPrecision(of(1n, 2 ** 53 - 1), 12)).toBe("1.49181945463e+2711437152599295");
    expect(toPrecision(of(9995n, -1e15, 10), 3)).toBe("1.00e-999999999999996");
  });

  test("with enough digits, round reads it back", () => {
    for (let index = 0; index < 100; index++) {
      const x = of(random.bits(64) | 1n, random.integer(-1e9, 1e9) * random.pick([1, 4_000_000]));
      expect(compare(round(toPrecision(x, 21), 64), x)).toBe(0);
    }
  });
});
