// Runs the math's source with a rounding test that keeps each ball and accepts none, so that every stage is seen.
import * as exact from "@binade/exact/internal";
import { Layout } from "@binade/testing/layout";
import { MATH, MathCases } from "@binade/testing/math";
import { vi } from "vitest";
import * as api from "../../../dist/index.js";

let seen = [];

vi.doMock("../../../src/math/double/rounding.js", () => {
  const keep = (ball, exponent = 0) => void seen.push({ ...ball, exponent });
  return { isSettled: keep, round: keep, roundScaled: keep };
});
const math = await import("../../../src/math/double/index.js");

const REFERENCE = exact.unboundedFormat(140);

function truth(name, [x, y]) {
  const second = y === undefined ? [] : [name === "powi" ? y : exact.fromNumber(y)];
  const value = exact[name](exact.fromNumber(x), ...second, REFERENCE);
  return name === "lnGamma" ? value[0] : value;
}

/** The true error of each ball that a call makes, as a share of its bound. Some balls leave out the sign. */
function shares(name, args) {
  seen = [];
  math[name](...args);
  if (seen.length === 0) return [];
  const size = exact.abs(truth(name, args));
  return seen.map(({ hi, lo, error, exponent }) => {
    const centre = exact.abs(exact.add(exact.fromNumber(hi), exact.fromNumber(lo)));
    const distance = Math.abs(exact.toNumber(exact.sub(centre, exact.scale(size, -exponent))));
    return distance === 0 ? 0 : distance / error;
  });
}

/** How many balls `count` seeded cases made, the greatest share of a bound that any used, and its arguments. */
export function measure(name, count) {
  const worst = { balls: 0, share: 0, args: [] };
  for (const operands of new MathCases(Layout.of(api), name, "bounds").mixed(count)) {
    const args = operands.map((bits, index) =>
      index === 1 && MATH[name].second === "integer" ? Number(bits) : api.fromBits(bits),
    );
    for (const share of shares(name, args)) {
      worst.balls++;
      if (share > worst.share || Number.isNaN(share)) Object.assign(worst, { share, args });
    }
  }
  return worst;
}
