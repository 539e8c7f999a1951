// The module of the functions that need no table.
import { operand, round } from "./core/operands";
import { cubeRoot, inverseSquareRoot, squareRoot } from "./core/roots";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from "./tables/constants";

export { SLOTS, unrounded } from "./core/operands";

export function cbrt(): bool {
  return round(cubeRoot(operand(0)));
}

export function rsqrt(): bool {
  return round(inverseSquareRoot(operand(0)));
}

export function hypot(): bool {
  const a = operand(0);
  const b = operand(1);
  return round(squareRoot(a * a + b * b));
}

export function toDegrees(): bool {
  return round(operand(0) * DEGREES_PER_RADIAN);
}

export function toRadians(): bool {
  return round(operand(0) * RADIANS_PER_DEGREE);
}
