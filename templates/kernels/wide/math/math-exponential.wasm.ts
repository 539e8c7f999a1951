// The module of the functions that are built on exp and ln.
import { operand, round } from "./core/operands";
import * as exponentials from "./exp";
import * as hyperbolic from "./hyperbolic";
import * as logarithms from "./ln";
import * as powers from "./pow";

export { SLOTS, unrounded } from "./core/operands";

export function exp(): bool {
  return round(exponentials.exp(operand(0)));
}

export function exp2(): bool {
  return round(exponentials.exp2(operand(0)));
}

export function exp10(): bool {
  return round(exponentials.exp10(operand(0)));
}

export function expm1(): bool {
  return round(exponentials.expm1(operand(0)));
}

export function exp2m1(): bool {
  return round(exponentials.exp2m1(operand(0)));
}

export function exp10m1(): bool {
  return round(exponentials.exp10m1(operand(0)));
}

export function ln(): bool {
  return round(logarithms.ln(operand(0)));
}

export function ln1p(): bool {
  return round(logarithms.ln1p(operand(0)));
}

export function log2(): bool {
  return round(logarithms.log2(operand(0)));
}

export function log10(): bool {
  return round(logarithms.log10(operand(0)));
}

export function log2p1(): bool {
  return round(logarithms.log2p1(operand(0)));
}

export function log10p1(): bool {
  return round(logarithms.log10p1(operand(0)));
}

export function log(): bool {
  return round(logarithms.log(operand(0), operand(1)));
}

export function pow(): bool {
  return round(powers.pow(operand(0), operand(1)));
}

export function powi(n: i32): bool {
  return round(powers.powi(operand(0), n));
}

export function powr(): bool {
  return round(powers.powr(operand(0), operand(1)));
}

export function compound(n: i32): bool {
  return round(powers.compound(operand(0), n));
}

export function rootn(n: i32): bool {
  return round(powers.rootn(operand(0), n));
}

export function sinh(): bool {
  return round(hyperbolic.sinh(operand(0)));
}

export function cosh(): bool {
  return round(hyperbolic.cosh(operand(0)));
}

export function tanh(): bool {
  return round(hyperbolic.tanh(operand(0)));
}

export function asinh(): bool {
  return round(hyperbolic.asinh(operand(0)));
}

export function acosh(): bool {
  return round(hyperbolic.acosh(operand(0)));
}

export function atanh(): bool {
  return round(hyperbolic.atanh(operand(0)));
}
