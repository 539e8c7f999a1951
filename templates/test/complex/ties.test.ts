// Exact results, ties, and results a hair from a tie, which no fixed precision can round.
import { complexReference } from "@binade/oracle/complex";
import { expect, test } from "vitest";
import { f, layout } from "../subject.js";
import { at, c, onParts } from "./subject.js";

const { precision, bias } = layout;
const LEAST = f.MIN_POSITIVE_SUBNORMAL;
const times = (n, x) => f.mul(f.from(n), x);
const twoTo = (n) => f.ldexp(f.ONE, n);

/** The value that is nearest to an integer, after a `hair` of 1 or -1 far below its last bit; times `2 ** places`. */
const beside = (integer, hair, places = 0) =>
  f.from({ significand: (integer << 8n) + BigInt(hair), exponent: places - 8, base: 2 });

test.each([
  ["sqrt", ["3+4i"], "2+1i"],
  ["sqrt", ["-3-4i"], "1-2i"],
  ["log10", ["6+8i"], expect.stringMatching(/^1\+/)],
  ["pow", ["-4+0i", "0.25"], "1+1i"],
  ["pow", ["-4-0i", "0.25"], "1-1i"],
  ["pow", ["-4+0i", "0.5"], "0+2i"],
  ["pow", ["-4+0i", "1.5"], "-0-8i"],
  ["pow", ["-7+24i", "0.75"], "2+11i"],
  ["pow", ["2i", "-0.5"], "0.5-0.5i"],
  ["pow", ["4", "-1.5"], "0.125-0i"],
  ["pow", ["i", "i"], expect.stringMatching(/^0\.20\d+\+0i$/)],
  ["pow", ["1", "3+5i"], "1+0i"],
  ["powi", ["1+1i", 6], "0-8i"],
  ["powi", ["1+1i", -4], "-0.25+0i"],
  ["powi", ["-2+0i", 3], "-8+0i"],
  ["powi", ["i", 2 ** 31 - 1], "-0-1i"],
  ["powi", ["1+1i", -(2 ** 31)], "0+0i"],
  ["powi", ["1+1i", 2 ** 31 - 2], "0-Infinityi"],
  ["div", ["3+4i", "3+4i"], "1+0i"],
  ["mul", ["3+4i", "3-4i"], "25+0i"],
])("%s of %j is exact", (name, operands, expected) => {
  expect(at(name, ...operands)).toEqual(expected);
});

test("a power of a Gaussian integer is that integer rounded, ties too", () => {
  for (const [x, y] of [
    [3n, 0n],
    [3n, 3n],
    [2n, 1n],
    [3n, 1n],
    [7n, 1n],
    [1n, 4n],
  ]) {
    // Some of its powers, as far as they are exact and their principal roots lead back to it.
    const bases = [1, 2, 4, 8, 16]
      .filter((k) => k * Math.atan2(Number(y), Number(x)) <= Math.PI)
      .filter((k) => k * Math.log2(Math.hypot(Number(x), Number(y))) < precision)
      .map((k) => [c.powi(c.complex(x, y), k), k]);
    let [re, im] = [x * x - y * y, 2n * x * y];
    for (let n = 3; n < precision; n++) {
      [re, im] = [re * x - im * y, re * y + im * x];
      if (![re, im].some((part) => Math.abs(part.toString(2).length - precision) < 4)) continue;
      const wrong = bases.filter(([base, k]) => c.ne(c.pow(base, c.complex(n / k, 0)), c.complex(re, im)));
      expect(wrong, `(${x}+${y}i)^${n}`).toEqual([]);
    }
  }
});

test("half of an odd subnormal goes to the side of the next term", () => {
  const three = times(3, LEAST);
  // Each is ε/2, less a multiple of ε³.
  expect(c.sqrt(c.complex(1, three)).im).toEqual(LEAST);
  expect(c.ln(c.complex(2, three)).im).toEqual(LEAST);
  expect(c.atan(c.complex(1, three)).im).toEqual(LEAST);
  expect(c.div(c.complex(0, three), c.complex(2, LEAST)).im).toEqual(LEAST);
  // With no next term it goes to even. With one that adds, ε/2 + ε²/2, it goes up.
  expect(c.div(c.complex(0, three), c.complex(2, 0)).im).toEqual(times(2, LEAST));
  expect(c.mul(c.complex(LEAST, LEAST), c.complex(0.5, f.neg(LEAST))).re).toEqual(LEAST);
  // -(3/2) ε + (35/16) ε³ + …
  expect(c.pow(c.complex(1, LEAST), c.complex(-1.5, 0)).im).toEqual(f.neg(LEAST));
});

// An odd integer of `precision` bits or fewer, whose triple has one too many, and one whose square has.
const third = (1n << BigInt(precision - 1)) + 1n;
const ROOT = [1n << BigInt(precision >> 1), 3n << BigInt((precision >> 1) - 1)][1 - (precision % 2)] + 1n;
const tiny = 2 - bias;

test.runIf(bias > 4 * precision)("a tie of the normal range goes to the side of a term that is far below it", () => {
  const epsilon = beside(third, 0, tiny);
  expect(c.powi(c.complex(1, epsilon), 3).im).toEqual(beside(3n * third, -1, tiny)); // 3ε - ε³
  expect(c.fromPolar(3, epsilon).im).toEqual(beside(3n * third, -1, tiny)); // 3ε - ε³/2
  const long = c.complex(3 * 2 ** 30, 0);
  expect(c.pow(c.complex(-1, epsilon), long).im).toEqual(beside(-3n * third, 1, tiny + 30));

  const half = tiny >> 1;
  const [small, smaller] = [beside(3n, 0, half), beside(third, 0, half)];
  expect(c.cosh(c.complex(small, smaller)).im).toEqual(beside(3n * third, -1, 2 * half)); // xy (1 + x²/6 - y²/6)
  expect(c.cosh(c.complex(smaller, small)).im).toEqual(beside(3n * third, 1, 2 * half));
  const x = beside(ROOT, 0, half);
  expect(c.cosh(c.complex(x, x)).im).toEqual(beside(ROOT * ROOT, -1, 2 * half)); // x² - x⁶/90
  expect(c.ln(c.complex(1, x)).re).toEqual(beside(ROOT * ROOT, -1, 2 * half - 1)); // x²/2 - x⁴/4
});

test.runIf(bias > 1000)("a power beside 1 survives the cancelling of its first terms", () => {
  const places = bias >> 2;
  const angle = c.pow(c.complex(1, twoTo(-places)), c.complex(1, f.neg(twoTo(places + 1)))).im;
  // The angle is ε³/6 and the size e², each to within a hair.
  const ratio = f.toNumber(f.ldexp(angle, 3 * places));
  expect(ratio).toBeCloseTo(Math.exp(2) / 6, 14);
});

test.runIf(bias > 1000 && bias < 20_000)("so does a tie whose first two hairs cancel", () => {
  // The series of (1 + εi)^w has ε/2 + 0 ε² - (5/16) ε³ for its imaginary part.
  expect(c.pow(c.complex(1, times(3, LEAST)), c.complex(0.5, 1)).im).toEqual(LEAST);
});

test("nothing overflows or underflows on the way", () => {
  const [vast, slight] = [c.complex(f.MAX, f.MAX), c.complex(LEAST, LEAST)];
  expect([vast, slight].map((z) => c.toString(c.div(z, z)))).toEqual(["1+0i", "1+0i"]);
  expect(c.toString(c.square(vast))).toBe("0+Infinityi");
  expect(c.sqrt(c.complex(0, twoTo(bias)))).toEqual(c.complex(twoTo(bias >> 1), twoTo(bias >> 1)));
  expect(c.toString(c.tanh(c.complex(f.MAX, 2)))).toBe("1-0i");
  expect(c.toString(c.exp(c.complex(f.MAX, -0)))).toBe("Infinity-0i");
  expect(c.toString(c.pow(c.complex(0.5, 0.5), c.complex(f.MAX, 0)))).toMatch(/^0[+-]0i$/);
});

test.runIf(bias > 3000)("a vast power has all the bits of its angle", () => {
  const parts = [f.from(3), f.from("0.7"), beside(third, 0, 3000), f.ZERO].map(f.toBits);
  const upright = [f.from(3), f.ZERO, f.ZERO, beside(third, 0, 3000)].map(f.toBits);
  for (const each of [parts, upright])
    expect(onParts("pow")(...each)).toEqual(complexReference(layout, "pow")(...each));
});

test.runIf(bias > 20_000)("a power whose angle is too long to work out is a Limit", () => {
  expect(() => c.pow(c.complex(2, 1), c.complex(f.MAX, 0))).toThrow(expect.objectContaining({ kind: "Limit" }));
});
