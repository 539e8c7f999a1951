import type { Draw } from "../draw.js";
import { errors, mathRows, table } from "../table.js";

export const CALLS = () => 60;

const bits = (d: Draw) => d.integer(2, 400);

export const CASES = table({
  ...errors,
  ...mathRows(
    (d) => [d.exact()],
    (d) => d.times(2, d.exact),
    (d) => d.integer(-40, 40),
    (d) => [bits(d), d.rounding()],
  ),
  sqrt: (d) => [d.exact(), bits(d)],
  div: (d) => [d.exact(), d.exact(), bits(d)],
  parse: (d) => [d.text()],
  toPrecision: (d) => [d.exact(), d.integer(1, 60)],
  pi: (d) => [bits(d)],
  round: (d) => [d.pick(d.exact(), d.text()), d.integer(1, 60), d.rounding()],
  of: (d) => [d.bigint(), d.integer(-99, 99), d.integer(2, 16)],
  from: (d) => [d.pick(d.double(), d.bigint(), d.float(), d.text())],
  "neg abs sign digits log2Bounds topExponent isZero isFinite isInfinite isNaN toDecimal toString": (d) => [d.exact()],
  "add sub mul remainder compare min max": (d) => d.times(2, d.exact),
  clamp: (d) => d.times(3, d.exact),
  "getBit split": (d) => [d.exact(), d.integer(-60, 10)],
});
