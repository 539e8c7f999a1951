// The module of the circular functions and their inverses.
import * as inverses from "./atan";
import { operand, round } from "./core/operands";
import * as halfTurns from "./half-turns";
import { reduce } from "./reduce";
import { HALF_TURNS_PER_RADIAN } from "./tables/constants";
import { converted } from "./units";

export { SLOTS, unrounded } from "./core/operands";

export function sin(): bool {
  return round(reduce(operand(0)).sin());
}

export function cos(): bool {
  return round(reduce(operand(0)).cos());
}

export function tan(): bool {
  return round(reduce(operand(0)).tan());
}

export function sinCos(): bool {
  const angle = reduce(operand(0));
  return round(angle.cos(), 1) && round(angle.sin());
}

export function asin(): bool {
  return round(inverses.asin(operand(0)));
}

export function acos(): bool {
  return round(inverses.acos(operand(0)));
}

export function atan(): bool {
  return round(inverses.atan(operand(0)));
}

export function atan2(): bool {
  return round(inverses.atan2(operand(0), operand(1)));
}

export function sinPi(): bool {
  return round(halfTurns.sinPi(operand(0)));
}

export function cosPi(): bool {
  return round(halfTurns.cosPi(operand(0)));
}

export function tanPi(): bool {
  return round(halfTurns.tanPi(operand(0)));
}

export function asinPi(): bool {
  return round(converted(inverses.asin(operand(0)), HALF_TURNS_PER_RADIAN));
}

export function acosPi(): bool {
  return round(converted(inverses.acos(operand(0)), HALF_TURNS_PER_RADIAN));
}

export function atanPi(): bool {
  return round(converted(inverses.atan(operand(0)), HALF_TURNS_PER_RADIAN));
}

export function atan2Pi(): bool {
  return round(converted(inverses.atan2(operand(0), operand(1)), HALF_TURNS_PER_RADIAN));
}
