import { expect, test } from "vitest";
import { ball } from "../../../lib/shared/math/double/ball.js";
import { round, scaled, signed } from "../../../lib/shared/math/double/estimate.js";
import { f } from "../../subject.js";

test.each([
  [2 ** -53 - 2 ** -69, 1],
  [2 ** -53 - 2 ** -71, undefined],
  [-(2 ** -54) + 2 ** -69, 1],
  [-(2 ** -54) + 2 ** -71, undefined],
])("a ball of radius 2^-70 around 1 + %d rounds to %s", (lo, expected) => {
  expect(round({ hi: 1, lo, error: 2 ** -70 })).toBe(expected);
  expect(round(scaled({ hi: 1, lo, error: 2 ** -70 }, -700))).toBe(expected && 2 ** -700);
});

test.each([
  [2.5, 2 ** -49, 3],
  [2.5, -(2 ** -49), 2],
  [2.5, 2 ** -53, undefined],
  [0.5, 2 ** -49, 1],
  [0.5, -(2 ** -49), 0],
  [2 ** 52 - 0.5, -(2 ** -40), 2 ** 52 - 1],
  [2 ** 52 - 0.5, 2 ** -40, 2 ** 52],
  [2 ** 52, 0.5 - 2 ** -40, 2 ** 52],
  [2 ** 52, 0.5, undefined],
  [2 ** 52, 0.5 + 2 ** -40, 2 ** 52 + 1],
])("%d + %d times the least subnormal rounds once, to %s times it", (head, tail, expected) => {
  const y = ball(head * 2 ** -374, tail * 2 ** -374, 2 ** -426);
  const nearest = expected && expected * Number.MIN_VALUE;
  expect(round(scaled(y, -700))).toBe(nearest);
  expect(round(signed(-1, scaled(y, -700)))).toBe(nearest === undefined ? nearest : -nearest);
});

test("a power a hair above the first tie of the normal numbers rounds up", () => {
  const x = 2 ** 1022 * (1 - 2 ** -53);
  expect(f.powi(x, -1)).toBe(1 / x);
});
