// No bounds miss their value. The witnesses are identities, and f64, which is itself tested against MPFR.
import { FUNCTIONS } from "@binade/formula-language";
import * as exact from "@binade/exact/internal";
import * as f64 from "@binade/f64";
import * as formulas from "@binade/f64/formula";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CONDITIONS } from "../src/conditions.js";
import { type Enclosure, hull, isBelow, isPoint, NoTrueValue, Unknown } from "../src/enclosure.js";
import { evaluate } from "../src/evaluate.js";
import { Pass } from "../src/pass.js";
import { programOf } from "./truth.js";

const BITS = 128;
const run = (text: string, operands: Enclosure[] = []) =>
  new Pass(BITS, Infinity).run(programOf(text, ["x", "y", "z"]), operands) as Enclosure | Unknown;

const written = (x: number) => `(${f64.toHex(f64.from(x))})`;
const toDouble = (x: exact.Unpacked) => exact.round(x, exact.DOUBLE);

/** Rounding keeps order, so the rounded bounds hold the rounded value. */
function holds({ lo, hi }: Enclosure, value: number) {
  if (Number.isNaN(value) || exact.isNaN(lo)) return Number.isNaN(value) && exact.isNaN(lo);
  return !isBelow(exact.fromNumber(value), toDouble(lo)) && !isBelow(toDouble(hi), exact.fromNumber(value));
}

const CALLS = [...FUNCTIONS].flatMap(([name, { operands, gives }]) => {
  const integers = operands.includes("integer") ? ["-3", "-2", "0", "2", "3"] : [""];
  const floats = ["x", "y", "z"].slice(0, operands.filter((kind) => kind === "float").length);
  return integers.map((n) => {
    const call = `${name}(${[...floats, n].filter(Boolean).join(", ")})`;
    return [gives === "condition" ? `${call} ? 1 : 0` : call, floats.length] as const;
  });
});
const OPERATORS = ["<", "<=", ">", ">=", "==", "!="].map((operator) => [`x ${operator} y ? 1 : 0`, 2] as const);
const FORMAT_FREE = [...CALLS, ...OPERATORS].filter(([text]) => !/^(ulp|next|isNormal|isSubnormal)/.test(text));

function inF64(text: string, operands: number[]): number {
  const values = operands.map((x, index) => ["xyz"[index], written(x)] as const);
  return f64.toNumber(evaluate(f64, formulas, [...values, ["result", text]]));
}

const SPECIAL = [NaN, ...[0, 0.5, 1, 2.5, 3, Infinity].flatMap((x) => [x, -x])];
const tuples = (length: number, values: number[]): number[][] =>
  length === 0 ? [[]] : tuples(length - 1, values).flatMap((rest) => values.map((x) => [x, ...rest]));

test.each(FORMAT_FREE)("%s follows IEEE 754 at zeros, infinities and NaN", (text, count) => {
  for (const operands of tuples(count, count < 3 ? SPECIAL : [NaN, 0, -0, 1, -Infinity])) {
    const points = operands.map((x) => hull([exact.fromNumber(x)]));
    const value = run(text, points) as Enclosure;
    const isTight = value.lo !== undefined && isPoint({ lo: toDouble(value.lo), hi: toDouble(value.hi) });
    expect(isTight && holds(value, inF64(text, operands)), `at ${operands.map(written)}`).toBe(true);
  }
});

const end = fc.oneof(
  fc.constantFrom(0, -0, 1, -1, 0.5, -2, 1.4616, 1.4617),
  fc.integer({ min: -450, max: 450 }).map((n) => n / 97),
);
const range = fc.oneof(
  fc.tuple(end, end),
  fc.tuple(end, fc.constantFrom(0, 1e-4, 0.1)).map(([x, width]) => [x, x + width]),
  fc.constantFrom(NaN, Infinity, -Infinity).map((x) => [x, x]),
);

test.each(FORMAT_FREE)("the bounds of %s hold its values all over a range", (text, count) => {
  const f = formulas.formula(["x", "y", "z"].slice(0, count), text) as (...operands: number[]) => number;
  let bounded = 0;
  for (const ranges of fc.sample(fc.array(range, { minLength: count, maxLength: count }), { seed: 25, numRuns: 40 })) {
    const operands = ranges.map((ends) => hull(ends.map(exact.fromNumber)));
    const value = run(text, operands);
    if (value instanceof Unknown) continue;
    bounded++;

    const inside = ranges.map(([a, b], index) => {
      const landmarks = [a, b, 0, -0, 1, -1, 2, -2, ...[0.1, 0.3, 0.5, 0.7, 0.9].map((share) => a + share * (b - a))];
      return landmarks.filter((x) => holds(operands[index], x));
    });
    const points = inside.reduce<number[][]>((all, xs) => all.flatMap((rest) => xs.map((x) => [...rest, x])), [[]]);
    const missed = points.find((xs) => !holds(value, text.startsWith("clamp") ? inF64(text, xs) : f(...xs)));
    expect(missed, `over ${ranges.map((ends) => ends.map(written))}`).toBeUndefined();
  }
  expect(bounded).toBeGreaterThan(10);
});

test.each(CALLS.filter((call) => !FORMAT_FREE.includes(call)))("%s has no true value", (text) => {
  expect(run(text.replace(/\b[xy]\b/g, "1"))).toBeInstanceOf(NoTrueValue);
});

/** Each is `#` again, for any `#` above 0. */
const IDENTITIES = [
  "sqrt(#)^2",
  "sqrt(#^2)",
  "cbrt(#^3)",
  "exp(ln(#))",
  "ln1p(expm1(#))",
  "10^log10(#)",
  "log(3^#, 3)",
  "(#^0.7)^(1 / 0.7)",
  "tan(atan(#))",
  "tanPi(atan2Pi(#, 1))",
  "sinh(asinh(#))",
  "# * (sin(#)^2 + cos(#)^2)",
  "# + sin(PI)",
  "gamma(# + 1) / gamma(#)",
  "gamma(0.9999 - #) / -gamma(-0.0001 - #) - 0.0001",
  "# * (erf(#) + erfc(#))",
  "hypot(0.6 * #, 0.8 * #)",
  "toDegrees(toRadians(#))",
];

/** Each would jump if its operand were a hair off. */
const JUMPS = [
  "#",
  "floor(100 * #)",
  "ceil(100 * #)",
  "round(50 * #)",
  "# % 0.01",
  "(# == @ ? 1 : 0)",
  "(# < @ ? 1 : 0)",
  "(-1)^(100 * #)",
  "sqrt(# - @)",
  "signum(# - @)",
];

test("an identity's bounds hold the value that fractions give", () => {
  const identities = fc.array(fc.constantFrom(...IDENTITIES), { minLength: 1, maxLength: 2 });
  const cases = fc.tuple(fc.integer({ min: 1, max: 999 }), identities, fc.constantFrom(...JUMPS));
  let bounded = 0;
  for (const [hundredths, wrappers, jump] of fc.sample(cases, { seed: 25, numRuns: 500 })) {
    const numeral = `${hundredths}e-2`;
    const disguised = wrappers.reduce((inner, wrapper) => `(${wrapper.replaceAll("#", inner)})`, numeral);
    const [text, plain] = [disguised, numeral].map((x) => jump.replaceAll("#", x).replaceAll("@", numeral));
    const [value, expected] = [run(text), run(plain) as Enclosure];
    expect(expected.fraction, plain).toBeDefined();
    if (value instanceof Unknown) continue;
    bounded++;
    expect(CONDITIONS.eq!(value, expected), text).not.toBe(false);
  }
  expect(bounded).toBeGreaterThan(400);
});
