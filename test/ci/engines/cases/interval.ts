import type { Draw } from "../draw.js";
import { errors, mathRows, table } from "../table.js";

export const CALLS = (main) => (main.BITS > 64 ? 4 : 12);

/** A single number, a narrow interval or any, with any decoration that it can have. */
function interval(d: Draw) {
  const { main, interval: entry } = d.precision;
  const x = d.float();
  const y = d.pick(x, main.nextUp(x), main.add(x, d.moderate()), d.float());
  if (main.isNaN(x) || main.isNaN(y) || (main.isInfinite(x) && main.eq(x, y))) return d.pick(entry.EMPTY, entry.ENTIRE);
  const made = entry.between(main.min(x, y), main.max(x, y));
  return { ...made, decoration: d.pick(made.decoration, made.decoration, "dac", "def", "trv") };
}

const one = (d: Draw) => [interval(d)];
const two = (d: Draw) => [interval(d), interval(d)];

function text(d: Draw) {
  const [a, b] = [d.text(), d.text()];
  const ratio = `[${d.digits(9)}/${d.digits(9)}]`;
  return d.pick(
    a,
    `[${a}, ${b}]`,
    `[${a},]_def`,
    `${a} ± ${b}`,
    `${d.digits(3)}.${d.digits(9)}?${d.digits(2)}e-7`,
    ratio,
  );
}

const formulaText = (d: Draw) => d.pick("x^2 - y*y + 0.1", "x < y && x != 0 ? exp(x / y) : powi(x, -3) - PI");

export const CASES = table({
  ...errors,
  ...mathRows(one, two, (d) => d.integer(-9, 9)),
  "neg abs recip square sqrt floor ceil trunc round roundTiesEven bisect toString toHex": one,
  "isEmpty isEntire isSingleton isBounded mid width radius mag mig digits": one,
  "add sub mul div min max hull intersection isSubset isInterior isDisjoint isEqual certainlyLt certainlyLe": two,
  mulAdd: (d) => [...two(d), interval(d)],
  from: (d) => [d.pick(d.floatLike(), interval(d), text(d))],
  between: (d) => [d.floatLike(), d.floatLike()],
  contains: (d) => [interval(d), d.floatLike()],
  parse: (d) => [text(d)],
  calc: { draw: (d) => [interval(d), d.floatLike()], use: (calc, x, y) => calc`${x}^2 / 3 - ${y}` },
  formula: { draw: (d) => [formulaText(d), ...two(d)], use: (formula, body, x, y) => formula(["x", "y"], body)(x, y) },
  tryFormula: (d) => [["x", "y"], d.pick(formulaText(d), "x % y", "inf", d.text())],
});
