// An angle is `steps` steps of π / 512, on the table of kernels/sin.ts, and `short + rest` radians.
import * as exact from "@binade/exact/internal";
import { div, lift, type Real, split, sqrt, sub, toDouble, toPlace, WORKING } from "../../../../numerics/real.js";
import { type Steps, steps } from "../../../../stages/stage.js";
import { Tail } from "../../../../stages/tail.js";
import { cubicTail, inParts, quotient, type Stages } from "./common.js";

const [sin, cos, tan] = [exact.sin, exact.cos, exact.tan].map(lift);

const PI = exact.pi(WORKING);
const STEP = div(PI, 512);
const STEP_HI = toPlace(STEP, -42);
const REACH = 0.501 * toDouble(STEP);

/** So short a remainder, times one entry of the table, adds to another exactly. */
const SHORT = "short = roundToPlace(head, -19)";

const RADIANS = steps(
  { STEPS_PER_RADIAN: toDouble(div(1, STEP)), STEP_HI, STEP_LO: sub(STEP, STEP_HI), HALF_STEP: 0.5001 * STEP_HI },
  `
  if x * x < 1600 * 1600
  steps = roundToPlace(x * STEPS_PER_RADIAN, 0) @ upTo(2 ** 18)
  // STEP_HI has 35 bits, and the difference of two close doubles is exact.
  head = x - steps * STEP_HI @ upTo(HALF_STEP)
  ${SHORT}
  rest = head - short - steps * STEP_LO`,
);

const HALF_TURNS = steps(
  inParts("PI", PI),
  `
  if Math.abs(x) < 2 ** 41
  steps = roundToPlace(x * 512, 0)
  fraction = x - steps / 512 @ upTo(2 ** -10)
  fractionTop = roundToPlace(fraction, -36)
  head = fractionTop * PI_HI
  ${SHORT}
  rest = head - short + (fractionTop * PI_LO + (fraction - fractionTop) * PI)`,
);

/** The sine and cosine of `count` steps. The least that is not zero is over 2^-8, and has 26 bits. */
function lookUp(count: string, sines: string): string {
  return `
    sines = SINES
    row = (${count} << 1) & 2047
    cosRow = (row + 512) & 2047
    sinHi = sines[row] @ multipleOf(2 ** -33, ${sines})
    sinLo = sines[row + 1] @ offBy(2 ** -80, upTo(2 ** -27))
    cosHi = sines[cosRow] @ multipleOf(2 ** -33, upTo(1))
    cosLo = sines[cosRow + 1] @ offBy(2 ** -80, upTo(2 ** -27))
    r = short + rest
    square = r * r`;
}

const SIN_CURVE = cubicTail(sin, REACH, 1);
const COS_CURVE = new Tail((square) => div(sub(cos(sqrt(square)), 1), square), SIN_CURVE.interval, 1);

/** sin(a + r) = sin a + cos a sin r + sin a (cos r - 1). */
function sine(count: string): Steps {
  return steps(
    { SIN_CURVE, COS_CURVE },
    lookUp(count, "free(-1, 1, 2 ** -8)"),
    `
    hi = sinHi + cosHi * short
    ofCos = (cosHi + cosLo) * (rest + r * square * SIN_CURVE(square))
    lo = sinLo + cosLo * short + ofCos + (sinHi + sinLo) * square * COS_CURVE(square)
    error = Math.abs(hi) * 2 ** -62 + 2 ** -69`,
  );
}

/** tan(a + r) = (sin a + t cos a) / (cos a - t sin a), where t = tan r = short + bent. */
const TANGENT = steps(
  { TAN_CURVE: cubicTail(tan, REACH, 1) },
  lookUp("steps", "upTo(1)"),
  `
  // Half a step from a pole, the denominator is over 2^-9.
  if cosHi !== 0
  bent = rest + r * square * TAN_CURVE(square)
  t = short + bent
  // The rests may have either sign, so one sign of these two stands for both.
  top = sinHi + cosHi * short @ narrowed(sinHi + cosHi * short, free(0, 1.01, 2 ** -16))
  across = cosHi - sinHi * short @ narrowed(cosHi - sinHi * short, free(2 ** -9, 1.01))
  topRest = sinLo + cosLo * t + cosHi * bent
  bottom = roundToBits(across, 26)
  bottomRest = across - bottom + cosLo - sinLo * t - sinHi * bent`,
  quotient("inverse * inverse * (1.75 * 2 ** -65)"),
);

const [PI_HI, PI_MID] = split(PI, [43, 43]);

/** `sign × f(r)`, where x is r beyond `turns` half turns, and so near a zero. `turns` has at most ten bits. */
function nearZeros(f: (x: Real) => Real, turns: string, sign: string): Steps {
  const LIMIT = 2 ** -8;
  return steps(
    {
      LIMIT,
      PER_PI: toDouble(div(1, PI)),
      PI_HI,
      PI_MID,
      PI_LO: sub(sub(PI, PI_HI), PI_MID),
      CURVE: cubicTail(f, LIMIT, 2),
    },
    `
    if Math.abs(x) < 1600
    turns = ${turns} @ upTo(512)
    // Both products are exact, and so is the first difference if the angle is small.
    head = x - turns * PI_HI
    middle = -turns * PI_MID
    angle = head + middle @ free(0, LIMIT, 2 ** -60)
    if Math.abs(angle) < LIMIT
    slip = sumError(head, middle, angle) @ upTo(angle * U)
    rest = slip - turns * PI_LO
    r = angle + rest
    square = r * r
    sign = ${sign} @ 1
    hi = sign * angle
    lo = sign * (rest + r * square * CURVE(square))
    error = Math.abs(angle) * 2 ** -66 + 2 ** -124`,
  );
}

const WHOLE_TURNS = "roundToPlace(x * PER_PI, 0)";
const COSINE = sine("(steps + 256)");

/** The sine, cosine and tangent, of radians and of half turns. */
export const TRIGONOMETRIC: Stages = {
  sin: [steps({}, RADIANS, sine("steps")), nearZeros(sin, WHOLE_TURNS, "1 - 2 * (turns & 1)")],
  cos: [steps({}, RADIANS, COSINE), nearZeros(sin, "Math.floor(x * PER_PI) + 0.5", "1 - 2 * ((turns + 0.5) & 1)")],
  tan: [steps({}, RADIANS, TANGENT), nearZeros(tan, WHOLE_TURNS, "1")],
  sinPi: [steps({}, HALF_TURNS, sine("steps"))],
  cosPi: [steps({}, HALF_TURNS, COSINE)],
  tanPi: [steps({}, HALF_TURNS, TANGENT)],
};
