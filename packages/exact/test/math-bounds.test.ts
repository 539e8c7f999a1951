// Guard bits would hide a radius that is too small from every other test, so these look at the balls themselves.
import { Random } from "@binade/oracle/random";
import { expect, test } from "vitest";
import { add, compare, mul, of, sub } from "../dist/index.js";
import { minus, over, plus, point, root, times, UNIT } from "../lib/math/ball.js";
import { angleBall } from "../lib/math/kernels/atan.js";
import { expBall, expm1Ball } from "../lib/math/kernels/exp.js";
import { ln1pBall, lnBall } from "../lib/math/kernels/ln.js";
import { piBall } from "../lib/math/kernels/pi.js";
import { cosBall, reduce, sinBall } from "../lib/math/kernels/sin.js";
import { leastForStirling, stirling } from "../lib/math/kernels/stirling.js";
import { reference } from "./math-reference.js";

const random = new Random("bounds");

function ends({ centre, radius, exponent }) {
  return [of(centre - radius, Number(exponent)), of(centre + radius, Number(exponent))];
}

/** Whether the radius is below the centre by about `bits` bits. A vast ball would hold anything. */
function isSmall({ centre, radius }, bits) {
  return (radius << BigInt(bits)) ** 2n <= centre ** 2n;
}

function isBetween(x, [a, b]) {
  return compare(a, x) * compare(b, x) <= 0;
}

/** A ball above zero with a centre of `length` bits, just below `2 ** place`. */
function positiveBall(length, place, radiusBits) {
  const centre = random.bits(length) | (1n << BigInt(length - 1));
  return { centre, radius: random.bits(radiusBits), exponent: BigInt(place - length) };
}

test("each operation holds its results at the ends of its operands", () => {
  const operand = () => {
    const length = random.integer(1, 60);
    return positiveBall(length, random.integer(-60, 60), random.integer(0, length - 1));
  };
  for (let round = 0; round < 2000; round++) {
    const [a, b, bits] = [operand(), operand(), random.integer(4, 40)];
    if (random.boolean()) b.centre = -b.centre;
    const [x, y] = [random.pick(ends(a)), random.pick(ends(b))];
    const products = ends(over(a, b, bits)).map((quotient) => mul(quotient, y));
    const squares = ends(root(a, bits)).map((end) => (end.significand < 0n ? of(0n, 0) : mul(end, end)));
    expect([
      isBetween(add(x, y), ends(plus(a, b, bits))),
      isBetween(sub(x, y), ends(minus(a, b, bits))),
      isBetween(mul(x, y), ends(times(a, b, bits))),
      isBetween(x, products),
      isBetween(x, squares),
    ]).not.toContain(false);
  }
});

const KERNELS = {
  exp: expBall,
  expm1: expm1Ball,
  ln: lnBall,
  ln1p: ln1pBall,
  atan: (x, bits) => angleBall(x, UNIT, bits),
  sin: (x, bits) => sinBall(reduce(x, bits), bits),
  cos: (x, bits) => cosBall(reduce(x, bits), bits),
  lnGamma: stirling,
};

test.each(Object.keys(KERNELS))("the ball of %s holds the true value, and is small", (name) => {
  for (let round = 0; round < 150; round++) {
    const bits = random.integer(30, 200);
    const isExact = name === "sin" || name === "cos" || random.boolean();
    let x = positiveBall(isExact ? random.integer(1, bits) : bits, random.integer(-8, 8), isExact ? 0 : 8);
    if (name === "lnGamma") x = plus(x, point(BigInt(leastForStirling(bits))), 2 * bits);

    const ball = KERNELS[name](x, bits);
    const truth = reference(name, [random.pick(ends(x))], 2 * bits);
    expect(isBetween(truth, ends(ball))).toBe(true);
    if (isExact) expect(isSmall(ball, bits - 20)).toBe(true);
  }
});

test("the ball of π holds it, and is small", () => {
  for (const bits of [30, 100, 1000, 5000, 64]) {
    expect(isBetween(reference("acos", [of(-1n, 0)], 2 * bits), ends(piBall(bits)))).toBe(true);
    expect(isSmall(piBall(bits), bits - 4)).toBe(true);
  }
});
