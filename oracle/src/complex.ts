// The complex functions of finite operands, by the textbook formulas (Abramowitz and Stegun, chapter 4) in MPFR. Those
// cancel, so the precision grows with the exponents of the operands.
import type { Layout } from "./layout.js";
import { allocate, MODE, mpfr, Oracle, type Pointer, release, setText } from "./mpfr.js";

type Pair = readonly [re: Pointer, im: Pointer];
type Operation = (...operands: Pointer[]) => Pointer;

const NEAREST = MODE.nearestEven;

/** The numbers of the call in progress. */
const scope = { precision: 0, numbers: [] as Pointer[] };

function fresh(): Pointer {
  scope.numbers.push(allocate(scope.precision));
  return scope.numbers[scope.numbers.length - 1];
}

function number(text: string | number): Pointer {
  const result = fresh();
  setText(result, String(text));
  return result;
}

/** MPFR's functions by name, each giving a new number. */
const { add, sub, mul, div, neg, sqr, sqrt, hypot, exp, log, log10, sin, cos, sinh, cosh, asin, acos, acosh, atan2 } =
  new Proxy({} as Record<string, Operation>, { get: (_, name: string) => operation(name) });
const [copysign, min, max] = ["copysign", "min", "max"].map(operation);

function operation(name: string): Operation {
  const run = mpfr[`mpfr_${name}` as keyof typeof mpfr] as (...operands: number[]) => number;
  return (...operands) => {
    const result = fresh();
    run(result, ...operands, NEAREST);
    return result;
  };
}

const half = (x: Pointer): Pointer => div(x, number(2));
const twice = (x: Pointer): Pointer => add(x, x);
const norm = ([x, y]: Pair): Pointer => add(sqr(x), sqr(y));

/** Beyond ±2^24, e^x is out of every format's range, and soon out of MPFR's. */
const bounded = (x: Pointer): Pointer => max(min(x, number(2 ** 24)), number(-(2 ** 24)));

const product = ([a, b]: Pair, [c, d]: Pair): Pair => [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))];
const over = ([x, y]: Pair, divisor: Pointer): Pair => [div(x, divisor), div(y, divisor)];
const recip = (z: Pair): Pair => over([z[0], neg(z[1])], norm(z));
const polar = ([r, angle]: Pair): Pair => [mul(r, cos(angle)), mul(r, sin(angle))];
const exponential = ([x, y]: Pair): Pair => polar([exp(bounded(x)), y]);
const logarithm = ([x, y]: Pair): Pair => [log(hypot(x, y)), atan2(y, x)];
const swapped = ([x, y]: Pair): Pair => [y, x];

function tanh([x, y]: Pair): Pair {
  return over([sinh(twice(bounded(x))), sin(twice(y))], add(cosh(twice(bounded(x))), cos(twice(y))));
}

/** The sine of the real part of asin z, and its imaginary part. */
function ellipse([x, y]: Pair): Pair {
  const axis = half(add(hypot(add(x, number(1)), y), hypot(sub(x, number(1)), y)));
  return [div(x, axis), copysign(acosh(axis), y)];
}

function arcsine(z: Pair): Pair {
  const [sine, height] = ellipse(z);
  return [asin(sine), height];
}

function atanh([x, y]: Pair): Pair {
  const ratio = div(norm([add(x, number(1)), y]), norm([sub(x, number(1)), y]));
  return [copysign(half(half(log(ratio))), x), half(atan2(twice(y), sub(number(1), norm([x, y]))))];
}

function powi(z: Pair, [n]: Pair): Pair {
  const count = mpfr.mpfr_get_si(n, NEAREST);
  let power = z;
  for (let factors = 1; factors < Math.abs(count); factors++) power = product(power, z);
  return count < 0 ? recip(power) : power;
}

const FORMULAS: Record<string, (...operands: Pair[]) => Pair> = {
  mul: product,
  square: (z) => product(z, z),
  mulAdd(z, w, [e, f]) {
    const [re, im] = product(z, w);
    return [add(re, e), add(im, f)];
  },
  div: (z, w) => over(product(z, [w[0], neg(w[1])]), norm(w)),
  recip,
  fromPolar: polar,
  sqrt: ([x, y]) => [sqrt(half(add(hypot(x, y), x))), copysign(sqrt(half(sub(hypot(x, y), x))), y)],
  exp: exponential,
  ln: logarithm,
  log10: ([x, y]) => [log10(hypot(x, y)), div(atan2(y, x), log(number(10)))],
  pow: (z, w) => exponential(product(w, logarithm(z))),
  powi,
  sin: ([x, y]) => [mul(sin(x), cosh(bounded(y))), mul(cos(x), sinh(bounded(y)))],
  cos: ([x, y]) => [mul(cos(x), cosh(bounded(y))), neg(mul(sin(x), sinh(bounded(y))))],
  tan: (z) => swapped(tanh(swapped(z))),
  sinh: ([x, y]) => [mul(sinh(bounded(x)), cos(y)), mul(cosh(bounded(x)), sin(y))],
  cosh: ([x, y]) => [mul(cosh(bounded(x)), cos(y)), mul(sinh(bounded(x)), sin(y))],
  tanh,
  asin: arcsine,
  acos(z) {
    const [cosine, height] = ellipse(z);
    return [acos(cosine), neg(height)];
  },
  atan: (z) => swapped(atanh(swapped(z))),
  asinh: (z) => swapped(arcsine(swapped(z))),
  acosh(z) {
    const [cosine, height] = ellipse(z);
    return [copysign(height, number(1)), copysign(acos(cosine), z[1])];
  },
  atanh,
};

/** The functions that have a reference. */
export const COMPLEX_NAMES: readonly string[] = Object.keys(FORMULAS);

/** The function `name`, from the patterns of its operands' parts to those of its result. `powi` takes n + 0i, not 0. */
export function complexReference(layout: Layout, name: string): (...parts: bigint[]) => bigint[] {
  const oracle = new Oracle(layout);
  return (...parts) => {
    const places = parts.map((part) => (layout.magnitude(part) === 0n ? 0 : layout.unpack(part).exponent));
    const reach = Math.max(0, ...places) - Math.min(0, ...places);
    scope.precision = 200 + 4 * layout.precision + 4 * reach;
    try {
      const numbers = parts.map((part) => number(layout.toHexFloat(part)));
      const operands = [0, 2, 4].map((index): Pair => [numbers[index], numbers[index + 1]]);
      return FORMULAS[name](...operands).map((part) => oracle.compute((to) => mpfr.mpfr_set(to, part, NEAREST), []));
    } finally {
      scope.numbers.splice(0).forEach(release);
    }
  };
}
