// From the public form to the working form and back, within the limits that keep every call short.
import { type Exact, FloatError, type Rounding } from "@binade/constraints";
import { badArgument, checkChoice, checkCount, ROUNDINGS, wrongType } from "@binade/constraints/internal";
import { computed, operand, show } from "../api/checks.js";
import { unboundedFormat } from "../core/format.js";
import { toExact } from "../core/repr.js";
import { isSpecial, topExponent, type Unpacked } from "../core/unpacked.js";
import { pi as roundedPi } from "./index.js";
import { type Target, Undecided } from "./refine.js";

const MOST_PRECISION = 10_000;

// Reducing an angle takes as many bits of π as it has before the point.
const ANGLE_BITS = 1_048_576;

// Above this precision, a rough result first shows whether the exponent is out of reach.
const ROUGH_PRECISION = 256;

type Unary = (x: Unpacked, format: Target) => Unpacked;
type Binary = (x: Unpacked, y: Unpacked, format: Target) => Unpacked;

/** How the results of `operation` are rounded, once `precision` and `rounding` are known to be allowed. */
export function targetOf(operation: string, precision: number, rounding: Rounding = "nearestEven"): Target {
  checkCount(operation, "the precision", precision, 1, MOST_PRECISION);
  checkChoice(operation, "the rounding", rounding, ROUNDINGS);
  return { ...unboundedFormat(precision), rounding };
}

/** Throws unless `n`, which `operation` calls `role`, is a signed 32-bit integer. */
export function checkInt32(operation: string, role: string, n: number): void {
  if (typeof n !== "number") throw wrongType(operation, `a number for ${role}`, n);
  if (n !== (n | 0)) throw badArgument(operation, role, n, "a 32-bit integer");
}

/** Throws if the angle `x` is too large to reduce. */
export function checkAngle(operation: string, x: Exact): void {
  const angle = operand(operation, x);
  if (!isSpecial(angle) && topExponent(angle) >= ANGLE_BITS) {
    throw new FloatError("Limit", x, `${operation}: an angle is limited to 2^(2^20), not ${show(x)}`);
  }
}

/** `compute` of the `operands` of `operation`, rounded into `format`. */
export function evaluate(operation: string, compute: Unary, operands: [Exact], format: Target): Exact;
export function evaluate(operation: string, compute: Binary, operands: [Exact, Exact], format: Target): Exact;
export function evaluate(operation: string, compute: Unary | Binary, operands: Exact[], format: Target): Exact {
  const unpacked = operands.map((x) => operand(operation, x));
  const into = (target: Target): Exact =>
    computed(operation, () => Reflect.apply(compute, undefined, [...unpacked, target]), ...operands);
  try {
    if (format.precision > ROUGH_PRECISION) into(unboundedFormat(ROUGH_PRECISION));
    return into(format);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    const shown = operands.map(show).join(" and ");
    throw new FloatError(
      "Limit",
      operands[0],
      `${operation}: the result for ${shown} is too near a tie, an exact result or zero to round`,
    );
  }
}

/** As `evaluate`, where a sign goes with the result. */
export function evaluateWithSign(
  operation: string,
  compute: (x: Unpacked, format: Target) => [Unpacked, 1 | -1],
  x: Exact,
  format: Target,
): [Exact, 1 | -1] {
  let sign: 1 | -1 = 1;
  function keepingSign(z: Unpacked, target: Target): Unpacked {
    const results = compute(z, target);
    sign = results[1];
    return results[0];
  }
  const value = evaluate(operation, keepingSign, [x], format);
  return [value, sign];
}

/**
 * π, rounded once to `precision` bits.
 *
 * @example
 * toString(pi(8)); // "3.140625"
 */
export function pi(precision: number): Exact;
/** π, rounded once to `precision` bits as told. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `precisions.map(pi)` needs the first alone.
export function pi(precision: number, rounding: Rounding | undefined): Exact;
export function pi(precision: number, rounding?: Rounding): Exact {
  // `precisions.map(pi)` passes an index.
  return toExact(roundedPi(targetOf("pi", precision, typeof rounding === "number" ? undefined : rounding)));
}
