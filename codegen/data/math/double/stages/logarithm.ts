// ln x = whole + t + small, on the table of kernels/ln.ts; and the powers, which are e^(y ln x).
import * as exact from "@binade/exact/internal";
import { div, lift, mul, type Real, sub, toPlace } from "../../../../numerics/real.js";
import { type Steps, steps, suffixed } from "../../../../stages/stage.js";
import { Tail } from "../../../../stages/tail.js";
import { LN_PLACE, LN_REACH } from "../ln.js";
import { curveNearZero, inParts, oddNearZero, quotient, SIGN, type Stages } from "./common.js";
import { exponential } from "./exponential.js";

const [ln, ln1p, asinh, atanh] = [exact.ln, exact.ln1p, exact.asinh, exact.atanh].map(lift);

const LN_2_HI = toPlace(ln(2), LN_PLACE);
const curve = (r: Real): Real => div(sub(ln1p(r), r), mul(r, r));
const [QUICK, FINE] = [4, 5].map((degree) => new Tail(curve, [-LN_REACH, LN_REACH], degree));

/**
 * The logarithm of `x`, plus `excess` if the stage has one. A `fine` one has a longer polynomial, for a stage whose bound
 * does not vary with t.
 */
function logarithm(x: string, { excess = false, fine = false } = {}): Steps {
  return steps(
    { LN_2_HI, LN_2_LO: sub(ln(2), LN_2_HI), LN_REACH, LN_CURVE: fine ? FINE : QUICK },
    `
    if ${x} > 2 ** -1000 && ${x} < Infinity
    // As in the kernel, which shows that t is exact. ln.ts checks its reach.
    word = highWord(${x}) + 2048
    entry = 3 * ((word >> 12) & 255)
    e = (word >> 20) - 1023 @ multipleOf(1, upTo(1024))
    // A plain negation could give -0, which V8 does not hold as an integer.
    m = ${x} * twoTo(0 - e)
    logarithms = LN_TABLE
    c = logarithms[entry]
    mTop = roundToPlace(m, -26)
    t = mTop * c - 1 + (m - mTop) * c @ ${fine ? "upTo(LN_REACH)" : "free(-LN_REACH, LN_REACH, 2 ** -17)"}
    lnHi = logarithms[entry + 1] @ multipleOf(2 ** -42, upTo(1))
    lnLo = logarithms[entry + 2] @ offBy(2 ** -96, upTo(2 ** -43))
    whole = e * LN_2_HI + lnHi
    tSquare = t * t
    small = e * LN_2_LO + lnLo ${excess ? "+ excess" : ""} + tSquare * LN_CURVE(t, tSquare)`,
  );
}

/** The logarithm of 1 + x. So small an excess is within 2^-107 of ln(1 + excess), and the quotient is rounded. */
function ofOnePlus(fine = false): Steps {
  const sum = `
    sum = 1 + x
    excess = sumError(1, x, sum) / sum @ offBy(2 ** -105, upTo(U))`;
  return steps({}, sum, logarithm("sum", { excess: true, fine }));
}

/** The logarithm as the result, times a power of two of either sign, where `excess` errs by up to `slack`. */
function natural(factor = "", slack = "2 ** -83"): string {
  return `
    lead = chosen(whole + t)
    hi = ${factor}lead
    lo = ${factor}(lost(whole, t, lead) + small)
    error = tSquare * (26 * U) + ${slack}`;
}

/** The logarithm as `short`, of 26 bits, and a `rest`. */
const SHORTENED = `
  short = roundToPlace(whole + t, -16)
  rest = within(whole - short + t, 2 ** -17 + 2 ** -43) + small`;

function toBase(base: number): Steps {
  return steps(
    inParts("FACTOR", div(1, ln(base))),
    SHORTENED,
    `
    hi = short * FACTOR_HI
    lo = short * FACTOR_LO + rest * FACTOR
    error = tSquare * (${base === 2 ? 44 : 14} * U) + 2 ** ${base === 2 ? -66 : -67}`,
  );
}

const LOG = steps(
  {},
  logarithm("x", { fine: true }),
  SHORTENED,
  suffixed(steps({}, logarithm("base", { fine: true }), SHORTENED), "OfBase"),
  `
  if Math.abs(shortOfBase) > 2 ** -10
  // The rests may have either sign, so one sign of these stands for both.
  top = short @ narrowed(short, free(0, 712, 2 ** -10))
  bottom = shortOfBase @ narrowed(shortOfBase, free(2 ** -10, 712))
  topRest = rest
  bottomRest = restOfBase`,
  quotient("(1 + Math.abs(hi)) * Math.abs(inverse) * 2 ** -64"),
);

/** ln(size + √(size² + one)), where `one` is ±1, and the root is at least 1/3. */
function area(one: number, least: number): Steps[] {
  const ending = one > 0 ? [SIGN, natural("sign * ", "2 ** -70")] : [natural("", "2 ** -70")];
  const size = `size = ${one > 0 ? "Math.abs(x)" : "x"}`;
  const usual = `
    if size > LEAST && size < 2 ** 25
    root = Math.sqrt(size * size + ONE)
    rootTop = roundToBits(root, 26)
    // The square of this adds to 1 exactly. The residual's roundings are under 2^-75 (size + 1)², or 2^-72 of the sum.
    sizeTop = roundToBits(size + 1, 26) - 1
    residual = sizeTop * sizeTop + ONE - rootTop * rootTop + (size - sizeTop) * (size + sizeTop)
    rootRest = rootTop - root + residual / (root + rootTop)
    sum = size + root
    excess = (sumError(size, root, sum) + rootRest) / sum @ offBy(2 ** -71, upTo(2 ** -40))`;
  const far = `
    if size >= 2 ** 25
    // The sum is 2 size (1 + ONE / 4 size²), to within 2^-103. Further out that term is as nothing, and could be subnormal.
    sum = 2 * size
    excess = size > 2 ** 60 ? 0 : ONE / (sum * sum) @ offBy(2 ** -100, upTo(2 ** -52))`;
  const constants = { ONE: one, LEAST: least };
  return [usual, far].map((sum) => steps(constants, size, sum, logarithm("sum", { excess: true }), ...ending));
}

/** Half the logarithm of (1 + size) / (1 - size), which is `ratio / (1 - h)`. */
const ATANH = steps(
  {},
  `
  size = Math.abs(x) @ free(1 / 16, 1 - 2 ** -8)
  if size > 1 / 16 && size < 1 - 2 ** -8
  ratio = roundToBits((1 + size) / (1 - size), 26)
  top = roundToPlace(size, -26)
  // The ratio is good to 2^-26, and a little.
  coarse = within(1 + top - ratio * (1 - top), 2 ** -24 + (1 + ratio) * 2 ** -27)
  h = within(coarse + (size - top) * (1 + ratio), 2 ** -24) / (1 + size)
  // The next term of -ln(1 - h) is under 2^-73.
  excess = h + h * h / 2 @ offBy(2 ** -73, h + h * h / 2)`,
  logarithm("ratio", { excess: true }),
  "half = x < 0 ? -0.5 : 0.5 @ 0.5",
  natural("half * ", "2 ** -69"),
);

/** `sign × e^(y ln x)`, from the logarithm, and from `y` as `yTop`, of 26 bits, and `yRest`. */
function power(sign = ""): Steps {
  const product = `
    major = yTop * short
    minor = yRest * short + y * rest`;
  return steps({}, SHORTENED, product, exponential(sign, "Math.abs(y) * 2 ** -66"));
}

/** The other factors may have either sign, so one sign of `y` stands for both. */
function exponent(name: string): string {
  return `
    y${name === "y" ? "" : ` = ${name}`} @ free(0, 2 ** 11, 1)
    if Math.abs(y) < 2 ** 11
    yTop = roundToBits(y, 26)
    yRest = y - yTop`;
}

function signedPower(name: string): Steps {
  const base = `
    if x > 0 || Number.isInteger(y)
    size = Math.abs(x)
    sign = x < 0 && (y & 1) === 1 ? -1 : 1`;
  return steps({}, exponent(name), base, logarithm("size", { fine: true }), power("sign * "));
}

const RECIPROCAL = `
  if n !== 0 && Math.abs(n) < 2 ** 26
  y = 1 / n @ afterRoundings(1, free(0, 1, 1))
  yTop = roundToBits(y, 26)
  // Only the division is rounded.
  yRest = (1 - yTop * n) / n @ afterRoundings(1, upTo(y * 2 ** -25))`;

/** The logarithms, the inverse hyperbolic functions and the powers. */
export const LOGARITHM: Stages = {
  ln: [steps({}, logarithm("x"), natural())],
  ln1p: [steps({}, ofOnePlus(), natural()), curveNearZero(new Tail(curve, [-(2 ** -18), 2 ** -18], 2))],
  log2: [steps({}, logarithm("x"), toBase(2))],
  log10: [steps({}, logarithm("x"), toBase(10))],
  log2p1: [steps({}, ofOnePlus(), toBase(2))],
  log10p1: [steps({}, ofOnePlus(), toBase(10))],
  log: [LOG],
  asinh: [...area(1, 1 / 16), oddNearZero(asinh, 1 / 16, 5)],
  acosh: area(-1, 17 / 16),
  atanh: [ATANH, oddNearZero(atanh, 1 / 16, 5)],
  pow: [signedPower("y")],
  powi: [signedPower("n")],
  powr: [steps({}, exponent("y"), logarithm("x", { fine: true }), power())],
  compound: [steps({}, exponent("n"), ofOnePlus(true), power())],
  rootn: [steps({}, RECIPROCAL, logarithm("x", { fine: true }), power())],
};
