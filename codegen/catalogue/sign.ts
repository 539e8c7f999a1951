import { NON_NEGATIVE, operand, type Operation, UPPER_BOUND } from "./operation.js";
import { magnitude, mirror, negated, place, regionAt } from "./regions.js";
import type { Rule } from "./rules.js";

const copysign: Rule = (x, sign) => negated([magnitude(x)], place(sign) < 0);
const signum: Rule = (x) => copysign("1", x);
const min: Rule = (...regions) => [regionAt(Math.min(...regions.map(place)))];
const max: Rule = (...regions) => [regionAt(Math.max(...regions.map(place)))];
const clamp: Rule = (x, low, high) => (place(low) > place(high) ? [] : max(low, ...min(x, high)));
const clampMagnitude: Rule = (x, limit) => clamp(x, mirror(limit), limit);

const [a, b, x, sign] = ["a", "b", "x", "sign"].map((name) => operand(name));

/** The group of sign and range. */
export const SIGN: Operation[] = [
  { name: "signum", summary: "-1 if `x` is below zero, and otherwise 1", operands: [x], result: signum },
  { name: "copysign", summary: "`|x|`, negated if `sign` is below zero", operands: [x, sign], result: copysign },
  { name: "min", summary: "The lesser of `a` and `b`", operands: [a, b], result: min },
  { name: "max", summary: "The greater of `a` and `b`", operands: [a, b], result: max },
  { name: "minimum", summary: "The same as `min`, since no operand is NaN", operands: [a, b], result: min },
  { name: "maximum", summary: "The same as `max`, since no operand is NaN", operands: [a, b], result: max },
  {
    name: "clamp",
    summary: "The value nearest to `x` from `low` to `high`",
    operands: [x, operand("low", undefined, "the lower bound"), operand("high", UPPER_BOUND, "the upper bound")],
    result: clamp,
  },
  {
    name: "clampMagnitude",
    summary: "The value nearest to `x` from `-limit` to `limit`",
    operands: [x, operand("limit", NON_NEGATIVE, "the limit")],
    result: clampMagnitude,
  },
];
