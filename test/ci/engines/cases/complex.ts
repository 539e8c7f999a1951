import type { Draw } from "../draw.js";
import { table } from "../table.js";

export const CALLS = () => 4;

const pair = (part: () => unknown) => ({ re: part(), im: part() });
const number = (d: Draw) => pair(d.pick(d.float, d.moderate));

/** A vast angle takes a longer BigInt than some engines have, and long in an interpreter. */
const moderate = (d: Draw) => pair(() => d.pick(d.moderate(), d.moderate(), d.precision.main.from(d.double() * 0)));

const text = (d: Draw) => d.pick(`${d.text()}+${d.digits(30)}i`, `(${d.text()},${d.text()})`, "-j", d.text());

export const CASES = table({
  complex: (d) => [d.floatLike(), d.floatLike()],
  from: (d) => [d.pick(d.floatLike(), pair(d.floatLike), text(d))],
  fromPolar: (d) => [d.float(), d.moderate()],
  parse: (d) => [text(d)],
  "toString neg conj recip square proj abs arg squaredAbs isZero isFinite isInfinite isNaN": (d) => [number(d)],
  "sqrt ln log10 asin acos atan asinh acosh atanh": (d) => [number(d)],
  "exp sin cos tan sinh cosh tanh": (d) => [moderate(d)],
  "add sub mul div eq ne": (d) => [number(d), number(d)],
  mulAdd: (d) => [number(d), number(d), number(d)],
  scale: (d) => [number(d), d.float()],
  pow: (d) => [number(d), d.pick(moderate(d), d.precision.complex.complex(d.integer(-20, 20) / 4, 0))],
  powi: (d) => [number(d), d.integer(-40, 40)],
  calc: { draw: (d) => [number(d), d.floatLike()], use: (calc, z, x) => calc`${z}^2 / (3 - i) - ${x}` },
  formula: {
    draw: (d) => [moderate(d), moderate(d)],
    use: (formula, z, c) => formula(["z", "c"], "z == c ? sqrt(-4) : exp(i * z) + conj(c) * re(z)")(z, c),
  },
  tryFormula: (d) => [["z"], d.pick("z^2 + i", "z < 1 ? z : 1", d.text())],
});
