import { allPairs, times } from "@binade/oracle/compare";
import { outcome } from "@binade/oracle/failure";
import { allocate, MODE, mpfr, readMagnitude, release, setText } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { describe, expect, test } from "vitest";
import * as exact from "../dist/index.js";

const { from, INFINITY, NAN, NEG_INFINITY, NEG_ONE, of, ONE, ZERO } = exact;
const random = new Random("api");
const nonZero = (bits = 150) => (random.bits(random.integer(1, bits)) + 1n) * random.pick([1n, -1n]);
const anyExact = () => of(nonZero(), random.integer(-100, 100));

/** `mpfr_<name>` of the operands to `precision` bits, for a result that is finite and not zero. */
function byMpfr(name: string, operands: exact.Exact[], precision: number, mode: number = MODE.nearestEven) {
  const result = allocate(precision);
  const pointers = operands.map(({ significand, exponent }) => {
    const pointer = allocate(200);
    setText(pointer, `${significand.toString(16).replace(/^-?/, "$&0x")}p${exponent}`);
    return pointer;
  });
  mpfr[`mpfr_${name}`](result, ...pointers, mode);
  const { significand, exponent } = readMagnitude(result);
  const value = of(mpfr.mpfr_signbit(result) ? -significand : significand, exponent);
  [result, ...pointers].forEach(release);
  return value;
}

describe("making numbers", () => {
  test("of moves every factor of the base into the exponent", () => {
    expect(of(400n, -2)).toEqual({ significand: 25n, exponent: 2, base: 2 });
    expect(of(0n, 9, 10)).toEqual({ significand: 0n, exponent: 0, base: 10 });
    for (const base of [2, 3, 10, 16, 1000]) {
      for (const count of [...times(20, Number), 1023, 5000]) {
        expect(of(-7n * BigInt(base) ** BigInt(count), -3, base)).toEqual({
          significand: -7n,
          exponent: count - 3,
          base,
        });
      }
    }
  });

  test("from is exact, and has one zero", () => {
    expect([-0, 1, -1n, Infinity, -Infinity, NaN].map(from)).toEqual([ZERO, ONE, NEG_ONE, INFINITY, NEG_INFINITY, NAN]);
    expect(from(5e-324)).toEqual(of(1n, -1074));
  });

  test("bad arguments are refused", () => {
    const wrongTypes = [() => of(1, 0), () => of(1n), () => from(null), () => exact.sign(1), () => exact.add(ONE, {})];
    for (const bad of [...wrongTypes, () => exact.add(ONE, of(1n, 0, 10))]) expect(bad).toThrow(TypeError);
    const outOfRange = [
      ...[() => of(1n, 0.5), () => of(1n, 0, 1), () => exact.getBit(ONE, 0.5)],
      ...[() => exact.round(ONE, 0), () => exact.round(ONE, 5, "up"), () => exact.sqrt(ONE, 1.5)],
      ...[() => exact.clamp(ONE, ONE, ZERO), () => exact.clamp(ONE, ZERO, NAN)],
    ];
    expect(outOfRange.map(outcome)).toEqual(outOfRange.map(() => "OutOfRange"));
  });
});

describe("arithmetic", () => {
  test("agrees with MPFR", () => {
    for (let index = 0; index < 300; index++) {
      const [a, b, precision] = [anyExact(), anyExact(), random.integer(1, 200)];
      for (const name of ["add", "sub", "mul"]) expect(exact[name](a, b)).toEqual(byMpfr(name, [a, b], 600));
      expect(exact.div(a, b, precision)).toEqual(byMpfr("div", [a, b], precision));
      expect(exact.sqrt(exact.abs(a), precision)).toEqual(byMpfr("sqrt", [exact.abs(a)], precision));
      const rounding = random.pick(["nearestEven", "trunc", "floor", "ceil"]);
      expect(exact.round(a, precision, rounding)).toEqual(byMpfr("set", [a], precision, MODE[rounding]));
    }
    expect(exact.round(from(-5), 2, "nearestAway")).toEqual(from(-6));
  });

  test("infinities and NaN flow as in IEEE 754", () => {
    for (const [a, b] of allPairs([0, 2, -4, Infinity, -Infinity, NaN])) {
      const [x, y] = [from(a), from(b)];
      const results = [exact.add(x, y), exact.sub(x, y), exact.mul(x, y), exact.div(x, y, 53), exact.sqrt(x, 53)];
      expect([...results, exact.neg(x)]).toEqual([a + b, a - b, a * b, a / b, Math.sqrt(a), -a].map(from));
      expect(exact.compare(x, y)).toBe(Number.isNaN(a) || Number.isNaN(b) ? undefined : Number(a > b) - Number(a < b));
    }
  });

  test("topExponent, getBit and split read the bits of the magnitude", () => {
    const x = from(-0b101_11 / 4);
    expect(exact.topExponent(x)).toBe(2);
    expect([1e15, 3, 2, 1, 0, -1, -2, -3].map((place) => Number(exact.getBit(x, place))).join("")).toBe("00101110");
    const highs = [1e15, 2, 1, 0, -1, -2, -3, -1e15].map((place) => exact.split(x, place));
    expect(highs).toEqual([0, 0, -4, -4, -5, -5.5, -5.75, -5.75].map((high) => [from(high), from(-5.75 - high)]));
    for (const special of [ZERO, INFINITY, NAN]) {
      expect([exact.topExponent(special), exact.getBit(special, 0)]).toEqual([undefined, undefined]);
      expect(exact.split(special, 0)).toEqual([special, special === NAN ? NAN : ZERO]);
    }
  });
});

describe("any base", () => {
  const anyRepr = () => of(nonZero(40), random.integer(-12, 12), random.pick([2, 3, 10, 16]));
  const ratio = ({ significand, exponent, base }: exact.Repr) => [
    significand * BigInt(base) ** BigInt(Math.max(exponent, 0)),
    BigInt(base) ** BigInt(Math.max(-exponent, 0)),
  ];

  test("compare agrees with cross-multiplied fractions", () => {
    const close = times(200, anyExact).map((x) => {
      const { significand, exponent } = exact.toDecimal(x);
      return [x, of(significand * 1000n + BigInt(random.integer(-1, 1)), exponent - 3, 10)];
    });
    for (const [a, b] of [...close, ...times(500, () => [anyRepr(), anyRepr()])]) {
      const [[p, q], [r, s]] = [ratio(a), ratio(b)];
      expect(exact.compare(a, b)).toBe(Math.sign(Number(p * s - r * q)));
    }
    expect(exact.compare(of(3n, 1e15), of(1n, 1e15 + 1))).toBe(1);
    expect(exact.compare(of(1n, 1e12, 10), of(1n, 3e12))).toBe(1);
  });

  test("min and max pass over NaN, and clamp keeps it", () => {
    expect([exact.min(ONE, ZERO), exact.min(NAN, ONE), exact.min(ONE, NAN)]).toEqual([ZERO, ONE, ONE]);
    expect([exact.max(ZERO, ONE), exact.max(NAN, ONE), exact.max(ONE, NAN)]).toEqual([ONE, ONE, ONE]);
    expect([-9, 0.5, Infinity, NaN].map((x) => exact.clamp(from(x), ZERO, ONE))).toEqual([0, 0.5, 1, NaN].map(from));
  });

  test("digits, sign and the predicates", () => {
    for (const base of [2, 3, 10, 36]) {
      for (const length of times(120, (index) => index + 1)) {
        const power = BigInt(base) ** BigInt(length);
        expect([1n - power, power + 1n].map((n) => exact.digits(of(n, 5, base)))).toEqual([length, length + 1]);
      }
    }
    const { digits, isFinite, isInfinite, isNaN, isZero, sign } = exact;
    const facts = (x: exact.Repr) => [sign, digits, isZero, isFinite, isInfinite, isNaN].map((fact) => Number(fact(x)));
    expect([ZERO, NEG_ONE, INFINITY, NAN].map(facts)).toEqual([
      [0, 0, 1, 1, 0, 0],
      [-1, 1, 0, 1, 0, 0],
      [1, 0, 0, 0, 1, 0],
      [NaN, 0, 0, 0, 0, 1],
    ]);
  });

  test("log2Bounds are close, and hold the logarithm", () => {
    for (const x of times(300, anyRepr)) {
      const [top, bottom] = ratio(exact.abs(x));
      const logarithm = byMpfr("log2", [byMpfr("div", [from(top), from(bottom)], 200)], 100);
      const [lower, upper] = exact.log2Bounds(x);
      expect(exact.clamp(logarithm, from(lower), from(upper))).toEqual(logarithm);
      expect(upper - lower).toBeLessThan(1e-11);
    }
    expect(exact.log2Bounds(ZERO)).toEqual([-Infinity, -Infinity]);
  });
});

describe("decimals", () => {
  test("toString has every digit that Number's toFixed has", () => {
    for (const x of times(300, () => (random.fraction() - 0.5) * 2 ** random.integer(-40, 60))) {
      expect(exact.toString(from(x))).toBe(x.toFixed(100).replace(/\.?0+$/, ""));
    }
    expect([ZERO, NEG_INFINITY, NAN, of(-25n, 3, 10)].map(exact.toString)).toEqual(["0", "-Infinity", "NaN", "-25000"]);
  });

  test("toDecimal leaves no factor of ten", () => {
    expect([0.375, 1e22, -2500, 40].map(from).map(exact.toDecimal)).toEqual([
      of(375n, -3, 10),
      of(1n, 22, 10),
      of(-25n, 2, 10),
      of(4n, 1, 10),
    ]);
  });
});

describe("limits", () => {
  const most = 2 ** 24;

  test("a result may have 2^24 bits, and a text a million characters", () => {
    expect(exact.digits(exact.add(of(1n, most - 1), ONE))).toBe(most);
    expect(exact.digits(exact.sub(of(1n, most), ONE))).toBe(most);
    expect(exact.toString(of(1n, 999_999, 10))).toHaveLength(1_000_000);
    const text = exact.toString(of(1n, -999_998));
    expect([text.length, text.slice(-3)]).toEqual([1_000_000, "625"]);
  });

  test("more is a Limit error", () => {
    const long = exact.add(of(1n, most / 2), ONE);
    const tooMuch = [
      ...[() => exact.add(of(1n, most), ONE), () => exact.sub(ONE, of(1n, -1e15)), () => exact.mul(long, long)],
      ...[() => exact.div(ONE, ONE, most + 1), () => exact.toDecimal(of(1n, -1e7)), () => exact.toDecimal(of(1n, 1e9))],
      ...[
        () => exact.toString(of(1n, 1e6, 10)),
        () => exact.toString(of(1n, -999_999)),
        () => exact.toString(of(1n, 1e12)),
      ],
      ...[() => exact.mul(of(1n, 2 ** 52), of(1n, 2 ** 52)), () => of(2n, Number.MAX_SAFE_INTEGER)],
    ];
    expect(tooMuch.map(outcome)).toEqual(tooMuch.map(() => "Limit"));
  });
});
