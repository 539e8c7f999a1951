// e^x = power × e^r, on the table of kernels/exp.ts.
import * as exact from "@binade/exact/internal";
import { div, lift, mul, type Real, sub, toDouble, toPlace } from "../../../../numerics/real.js";
import { type Steps, steps, suffixed } from "../../../../stages/stage.js";
import { Tail } from "../../../../stages/tail.js";
import { curveNearZero, inParts, oddNearZero, SIGN, type Stages } from "./common.js";

const [expm1, ln, sinh, tanh] = [exact.expm1, exact.ln, exact.sinh, exact.tanh].map(lift);

const STEP = div(ln(2), 256);
const REACH = 0.501 * toDouble(STEP);
const curve = (r: Real): Real => div(sub(expm1(r), r), mul(r, r));
const EXP_CURVE = new Tail(curve, [-1.001 * REACH, 1.001 * REACH], 3);

/** The step in the exponent of a base. Its first part has 35 bits or fewer, and so has exact multiples. */
function stepOf(base?: number): Steps["constants"] {
  const step = base === undefined ? STEP : div(STEP, ln(base));
  const STEP_HI = toPlace(step, -42);
  const HALF_STEP = 0.5005 * toDouble(step);
  return { STEPS_PER_UNIT: toDouble(div(1, step)), STEP_HI, STEP_LO: sub(step, STEP_HI), HALF_STEP, REACH };
}

/** The nearest whole number of steps to `x`, of which there are under 2^18. */
function stepsIn(x: string, base?: number): Steps {
  return steps(stepOf(base), `steps = roundToPlace(${x} * STEPS_PER_UNIT, 0) @ multipleOf(1, upTo(2 ** 18))`);
}

/** `x` is `steps` steps, and `head - steps * STEP_LO`. The difference of two close doubles is exact. */
function reduce(x: string, base?: number): Steps {
  return steps({}, stepsIn(x, base), `head = ${x} - steps * STEP_HI @ upTo(HALF_STEP)`);
}

/** `count` steps make `power × e^shift`. `less` goes after the exponent of the power, and `sign` before its factors. */
function lookUp(count: string, range: string, { less = "", sign = "" } = {}): string {
  return `
    row = (${count} & 255) << 1
    power = ${sign}EXP_TABLE[row] * twoTo((${count} >> 8)${less}) @ withBits(26, ${range})
    shift = EXP_TABLE[row + 1] @ offBy(2 ** -80, upTo(2 ** -26))`;
}

/** A power of two changes no rounding, so one binade stands for all. */
const ANY_POWER = lookUp("steps", "free(1, 2)");

/** `power + growth` is `power × e^r`. */
function grow(r: string): Steps {
  return steps(
    { EXP_CURVE },
    `
    r = ${r}
    square = r * r
    growth = power * (r + square * EXP_CURVE(r, square))`,
  );
}

const NATURAL_R = "head + (shift - steps * STEP_LO)";

function powerOf(base: number | undefined, LIMIT: number): Steps {
  const isNatural = base === undefined;
  return steps(
    { LIMIT, LN_BASE: isNatural ? 1 : ln(base) },
    "if x < LIMIT && x > -LIMIT",
    reduce("x", base),
    ANY_POWER,
    grow(isNatural ? NATURAL_R : "(head - steps * STEP_LO) * LN_BASE + shift"),
    `
    hi = power
    lo = growth
    error = power * (${isNatural ? 5.2 : 9} * 2 ** -63)`,
  );
}

/** `sign × e^(major + minor)`, where the exponent errs by under `slack`. */
export function exponential(sign: string, slack: string): Steps {
  return steps(
    {},
    "if Math.abs(major) < 600",
    stepsIn("(major + minor)"),
    "head = within(major - steps * STEP_HI, HALF_STEP + Math.abs(minor))",
    lookUp("steps", "free(1, 2)", { sign }),
    grow("within(head + (minor + (shift - steps * STEP_LO)), REACH)"),
    `
    hi = power
    lo = growth
    error = Math.abs(power) * (8 * 2 ** -63 + ${slack})`,
  );
}

/** Taking 1 cancels bits, so here the leading product is exact. The power is within 2^±52. */
function powerLessOne(base: number | undefined, LIMIT: number): Steps {
  const natural = `
    exponent = head
    tail = shift - steps * STEP_LO`;
  const converted = `
    top = roundToPlace(head, -35)
    exponent = top * LN_BASE_HI
    tail = shift + (top * LN_BASE_LO + (head - top - steps * STEP_LO) * LN_BASE)`;
  return steps(
    { LIMIT, EXP_CURVE, ...inParts("LN_BASE", ln(base ?? 2)) },
    "if Math.abs(x) > 2 ** -9 && Math.abs(x) < LIMIT",
    reduce("x", base),
    lookUp("steps", "free(2 ** -53, 2 ** 52)"),
    base === undefined ? natural : converted,
    `
    short = roundToPlace(exponent, -26)
    lead = power * (1 + short)
    r = exponent + tail
    square = r * r
    hi = chosen(lead - 1)
    lo = lost(-1, lead, hi) + power * (exponent - short + tail + square * EXP_CURVE(r, square))
    error = power * 2 ** -68 + 2 ** -103`,
  );
}

/** `power + growth` is e^|x| / 2, and `powerBack + growthBack` is e^-|x| / 2. */
function halves(least: number): Steps {
  const back = steps(
    {},
    lookUp("-steps", "free(0, 1 / 2, 1 / 2)", { less: " - 1" }),
    grow("shift + steps * STEP_LO - head"),
  );
  return steps(
    { LEAST: least },
    `
    size = Math.abs(x)
    if size > LEAST && size < 36`,
    reduce("size"),
    lookUp("steps", "free(1 / 2, 2 ** 52)", { less: " - 1" }),
    grow(NATURAL_R),
    suffixed(back, "Back"),
  );
}

const SINH = `
  ${SIGN}
  lead = chosen(power - powerBack)
  hi = sign * lead
  lo = sign * (growth + (lost(power, -powerBack, lead) - growthBack))
  error = (power + powerBack) * (9.5 * 2 ** -63)`;

const COSH = `
  hi = chosen(power + powerBack)
  lo = growth + (lost(power, powerBack, hi) + growthBack)
  error = hi * (9.5 * 2 ** -63)`;

/** 1 - 2 / (e^2|x| + 1). */
const TANH = steps(
  {},
  `
  double = 2 * Math.abs(x)
  if double > 1 / 4 && double < 36`,
  reduce("double"),
  lookUp("steps", "free(1, 2 ** 52)"),
  grow(NATURAL_R),
  `
  inverse = 1 / (power + 1 + growth)
  short = roundToPlace(2 * inverse, -26)
  // It is within 2^-27 of the quotient, and a little.
  gap @ (power + 1) * 2 ** -26
  excess = within(short * growth - within(2 - short - short * power, short * Math.abs(growth) + gap), gap)
  ${SIGN}
  hi = sign * (1 - short)
  lo = sign * excess * inverse
  error = inverse * (13 * 2 ** -63) + 2 ** -76`,
);

/** The exponential and hyperbolic functions. */
export const EXPONENTIAL: Stages = {
  exp: [powerOf(undefined, 600)],
  exp2: [powerOf(2, 800)],
  exp10: [powerOf(10, 240)],
  expm1: [powerLessOne(undefined, 36), curveNearZero(new Tail(curve, [-(2 ** -7), 2 ** -7], 5))],
  exp2m1: [powerLessOne(2, 51)],
  exp10m1: [powerLessOne(10, 15)],
  sinh: [steps({}, halves(1 / 4), SINH), oddNearZero(sinh, 1 / 4, 4)],
  cosh: [steps({}, halves(0), COSH)],
  tanh: [TANH, oddNearZero(tanh, 1 / 8, 6)],
};
