// Runs the source of the fast paths with a rounding test that keeps each ball and accepts none, so every stage is seen.
import * as exact from "@binade/exact/internal";
import * as truth from "@binade/exact/internal/complex";
import { ComplexInputs } from "@binade/oracle/complex-inputs";
import { expect, test, vi } from "vitest";
import { f, layout } from "../../subject.js";

const COUNT = Number(process.env.BINADE_CASES ?? 40);
const FAMILY = layout.bits === 64 ? "double" : "narrow";
const REFERENCE = exact.unboundedFormat(130);

let seen = [];

function keep(hi, ...rest) {
  seen.push({ hi, lo: FAMILY === "double" ? rest[0] : 0, error: rest.at(-1) });
  return NaN;
}

vi.doMock(`../../../src/complex/${FAMILY}/rounding.js`, () => ({ settled: keep }));
const fast = await import("../../../src/complex/fast.js");

/** The true error of each ball that a call makes, as a share of its bound. A ball may be of either part, in size. */
function shares(name, parts) {
  const operands = [0, 2, 4].filter((at) => at < parts.length).map((at) => parts.slice(at, at + 2));
  seen = [];
  fast[name](...operands.map(([re, im]) => ({ re, im })));
  // A wide ball fails the real test, whether or not it holds the result.
  const balls = seen.filter(({ hi, lo, error }) => error < Math.abs(hi + lo) * 2 ** -8);
  if (balls.length === 0) return [];
  const sizes = truth[name](...operands.map((z) => z.map(exact.fromNumber)), REFERENCE).map(exact.abs);
  return balls.map(({ hi, lo, error }) => {
    const centre = exact.abs(exact.add(exact.fromNumber(hi), exact.fromNumber(lo)));
    const distance = Math.min(
      ...sizes.map((size) => Math.abs(exact.toNumber(exact.shortAdd(centre, exact.neg(size), 60)))),
    );
    return distance / (error + Math.abs(hi) * 2 ** -129);
  });
}

const NAMES = "mulAdd div recip fromPolar sqrt exp ln log10 pow sinh cosh tanh asin acos atanh".split(" ");

test.each(FAMILY === "double" ? ["mul", ...NAMES] : NAMES)(
  "before rounding, %s errs by less than its bound",
  (name) => {
    const inputs = new ComplexInputs(layout, `bounds ${name}`, 140);
    let balls = 0;
    for (let index = 0; index < COUNT; index++) {
      const parts = inputs.case(name).map(f.fromBits);
      // For the sign of a zero part, these round a cosine or a sine alone.
      if (parts[0] === 0 && /^(sinh|cosh)$/.test(name)) continue;
      const used = shares(name, parts);
      balls += used.length;
      if (!used.every((share) => share <= 1)) expect.fail(`${name}(${parts}) errs by ${used} of its bounds`);
    }
    expect(balls).toBeGreaterThan(COUNT / 2);
  },
);
