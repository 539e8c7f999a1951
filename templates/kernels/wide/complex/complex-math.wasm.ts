// The module of the complex functions that need tables.
import { reduce } from "../math/reduce";
import { LOG10_E } from "../math/tables/ln";
import * as functions from "./functions";
import { Pair } from "./pair";

export { SLOTS } from "../math/core/operands";

export function fromPolar(): bool {
  const polar = Pair.operand(0);
  return functions.polar(polar.re, reduce(polar.im)).round();
}

export function log10(): bool {
  const natural = functions.ln(Pair.operand(0));
  return Pair.of(natural.re * LOG10_E, natural.im * LOG10_E).round();
}

export function pow(): bool {
  return functions.pow(Pair.operand(0), Pair.operand(1)).round();
}

export function cos(): bool {
  const z = Pair.operand(0);
  return functions.cosh(Pair.of(-z.im, z.re)).round();
}

export function acos(): bool {
  const z = Pair.operand(0);
  const turned = functions.acosh(z);
  return Pair.of(turned.im.abs(), turned.re.negatedIf(!z.im.isNegative)).round();
}

export function exp(): bool {
  return functions.exp(Pair.operand(0)).round();
}

export function ln(): bool {
  return functions.ln(Pair.operand(0)).round();
}

export function sinh(): bool {
  return functions.sinh(Pair.operand(0)).round();
}

export function cosh(): bool {
  return functions.cosh(Pair.operand(0)).round();
}

export function tanh(): bool {
  return functions.tanh(Pair.operand(0)).round();
}

export function asin(): bool {
  return functions.asin(Pair.operand(0)).round();
}

export function acosh(): bool {
  return functions.acosh(Pair.operand(0)).round();
}

export function atanh(): bool {
  return functions.atanh(Pair.operand(0)).round();
}

export function sin(): bool {
  return functions.sinh(Pair.operand(0).swapped()).swapped().round();
}

export function tan(): bool {
  return functions.tanh(Pair.operand(0).swapped()).swapped().round();
}

export function asinh(): bool {
  return functions.asin(Pair.operand(0).swapped()).swapped().round();
}

export function atan(): bool {
  return functions.atanh(Pair.operand(0).swapped()).swapped().round();
}
