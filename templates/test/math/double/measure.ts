// Runs the math's source with a rounding test that keeps each ball and accepts none, so that every stage is seen.
import * as exact from "@binade/exact/internal";
import { MATH, MathCases, takesInteger } from "@binade/oracle/math";
import { expect, vi } from "vitest";
import { f, layout } from "../../subject.js";

let seen = [];

vi.doMock("../../../src/shared/math/double/rounding.js", () => {
  const keep = (ball, exponent = 0) => void seen.push({ ...ball, exponent });
  const settledOrNaN = (hi, lo, error) => keep({ hi, lo, error }) ?? NaN;
  return { isSettled: keep, settledOrNaN, round: keep, roundScaled: keep };
});
const math = await import("../../../src/shared/math/double/index.js");

const REFERENCE = exact.unboundedFormat(140);

function truth(name, [x, y]) {
  const second = y === undefined ? [] : [takesInteger(name) ? y : exact.fromNumber(y)];
  const value = exact[name](exact.fromNumber(x), ...second, REFERENCE);
  return name === "lnGamma" ? value[0] : value;
}

/** The true error of each ball that a call makes, as a share of its bound. Some balls leave out the sign. */
function shares(name, args) {
  seen = [];
  math[name](...args);
  if (seen.length === 0) return [];
  const size = exact.abs(truth(name, args));
  if (exact.isInfinite(size)) return [];
  return seen.map(({ hi, lo, error, exponent }) => {
    const centre = exact.abs(exact.add(exact.fromNumber(hi), exact.fromNumber(lo)));
    const distance = Math.abs(exact.toNumber(exact.sub(centre, exact.scale(size, -exponent))));
    return distance === 0 ? 0 : distance / error;
  });
}

/** Expects every ball that `count` seeded cases make to hold the true result. */
export function expectBoundsToHold(name, count) {
  let balls = 0;
  for (const operands of new MathCases(layout, name, "bounds").mixed(count)) {
    const isPower = (index) => index === 1 && MATH[name].second === "integer";
    const args = operands.map((bits, index) => (isPower(index) ? Number(bits) : f.fromBits(bits)));
    const used = shares(name, args);
    balls += used.length;
    if (!used.every((share) => share < 1)) expect.fail(`${name}(${args}) errs by ${used} of its bounds`);
  }
  expect(balls).toBeGreaterThan(count / 4);
}
