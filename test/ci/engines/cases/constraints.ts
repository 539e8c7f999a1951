import type { Draw } from "../draw.js";
import { errors, table } from "../table.js";

export const CALLS = () => 60;

export const CONSTRAINTS =
  "Finite Positive Negative NonNegative NonPositive NonZero Normalized NegativeNormalized Symmetric NonNaN";

export const bounds = (d: Draw) => ({
  [d.pick("gt", "gte")]: `-0.${d.digits(9)}`,
  [d.pick("lt", "lte")]: d.integer(1, 99),
  integer: d.pick(false, true),
});
export const checks = (constraint, value) => [constraint.name, constraint.is(value), constraint.tryFrom(value)];

export const CASES = table({
  ...errors,
  [CONSTRAINTS]: { draw: (d) => [d.pick(d.double(), d.bigint())], use: checks },
  range: { draw: (d) => [bounds(d), d.double()], use: (range, limits, x) => checks(range("Own", limits), x) },
  castInt: (d) => [d.pick(d.double(), d.bigint()), d.intType(), { overflow: d.overflow() }],
});
