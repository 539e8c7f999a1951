// Holds the enclosure of each stage, and each ball, to the value that `@binade/exact` gives.
import * as exact from "@binade/exact/internal";
import { MathCases, takesInteger } from "@binade/oracle/math";
import { expect } from "vitest";
import * as balls from "../../../lib/shared/math/double/balls/index.js";
import * as enclosures from "../../../lib/shared/math/double/enclosures.js";
import { f, layout } from "../../subject.js";

const REFERENCE = exact.unboundedFormat(140);

function truth(name, [x, y]) {
  const second = y === undefined ? [] : [takesInteger(name) ? y : exact.fromNumber(y)];
  const value = exact[name](exact.fromNumber(x), ...second, REFERENCE);
  return name === "lnGamma" ? value[0] : value;
}

/** The true error of each of `estimates` of a call, as a share of its bound. */
export function shares(name, args, estimates) {
  if (estimates.length === 0) return [];
  const value = truth(name, args);
  if (exact.isInfinite(value)) return [];
  return estimates.map(({ hi, lo, error, exponent = 0 }) => {
    const centre = exact.add(exact.fromNumber(hi), exact.fromNumber(lo));
    const distance = Math.abs(exact.toNumber(exact.sub(centre, exact.scale(value, -exponent))));
    return distance === 0 ? 0 : distance / error;
  });
}

/** Expects every enclosure and ball that `count` seeded cases make to hold the true result. */
export function expectBoundsToHold(name, count) {
  const seen = { enclosures: 0, balls: 0 };
  for (const operands of new MathCases(layout, name, "bounds").mixed(count)) {
    const args = operands.map((bits, index) => (index === 1 && takesInteger(name) ? Number(bits) : f.fromBits(bits)));
    const enclosure = {};
    const ball = balls[name](...args);
    const isEnclosed = enclosures[name]?.(...args, enclosure) ?? false;
    const isBall = typeof ball !== "number";
    seen.enclosures += Number(isEnclosed);
    seen.balls += Number(isBall);

    const used = shares(name, args, [isEnclosed && enclosure, isBall && ball].filter(Boolean));
    if (!used.every((share) => share < 1)) expect.fail(`${name}(${args}) errs by ${used} of its bounds`);
  }
  expect(seen.balls).toBeGreaterThan(count / 4);
  if (name in enclosures) expect(seen.enclosures).toBeGreaterThan(count / 8);
}
