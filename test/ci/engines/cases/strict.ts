import { errors, table } from "../table.js";
import { bounds, CASES as SHARED, checks, CONSTRAINTS } from "./constraints.js";
import { operations } from "./main.js";

export const CALLS = () => 30;

function strictChecks(constraint, value) {
  const { MIN, MAX, checkedFrom, clamp } = constraint;
  const validated = constraint["~standard"].validate(value);
  return [...checks(constraint, value), MIN, MAX, checkedFrom(value), validated, clamp(value)];
}

export const CASES = table({
  ...errors,
  ...operations,
  [CONSTRAINTS]: { draw: (d) => [d.floatLike()], use: strictChecks },
  range: SHARED.get("range")!,
  constrain: {
    draw: (d) => [d.precision.strict.range("Own", bounds(d)), d.floatLike()],
    use: (constrain, own, value) => strictChecks(constrain(own), value),
  },
});
