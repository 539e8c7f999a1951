import type { Draw } from "../draw.js";
import { table } from "../table.js";

export const CALLS = () => 20;

const formulaText = (d: Draw) =>
  d.pick(
    "x*x - y*y + 0.1",
    "2*x*y / sqrt(abs(y)) - mulAdd(x, y, -PI)",
    "x < y && !isZero(x) || x == y ? exp(x / y) + x^2 : powi(x, -3) - y % 0x1.8p1",
  );

export const CASES = table({
  calc: { draw: (d) => [d.float(), d.floatLike()], use: (calc, x, y) => calc`${x}^2 / 3 - ${y}` },
  formula: {
    draw: (d) => [formulaText(d), ...d.pair()],
    use: (formula, first, x, y) => formula(["x", "y"], { first, second: "first * x + y" })(x, y),
  },
  tryFormula: (d) => [["x", "y"], d.pick(formulaText(d), "sqr(x)", "x ? 1 : 2", d.text())],
  apply: (d) => [d.precision.formula.formula(["x", "y"], formulaText(d)), d.arrays(2)],
});
