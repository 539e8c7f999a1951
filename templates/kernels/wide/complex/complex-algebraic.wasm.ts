// The module of the complex functions that need no table.
import { Ball } from "../math/core/ball";
import { reciprocal } from "../math/core/roots";
import { Pair } from "./pair";

export { SLOTS } from "../math/core/operands";

/** `a + b`, where two zeros add as IEEE 754 has it. @inline */
function sum(a: Ball, b: Ball): Ball {
  if (a.isZero && b.isZero) return a.isNegative ? b : a;
  return a + b;
}

export function mulAdd(): bool {
  const z = Pair.operand(0);
  const w = Pair.operand(1);
  const addend = Pair.operand(2);
  const re = sum(z.re * w.re, -z.im * w.im);
  const im = sum(z.re * w.im, z.im * w.re);
  return Pair.of(sum(re, addend.re), sum(im, addend.im)).round();
}

export function div(): bool {
  const z = Pair.operand(0);
  const w = Pair.operand(1);
  const inverse = reciprocal(w.norm());
  const re = sum(z.re * w.re, z.im * w.im);
  const im = sum(z.im * w.re, -z.re * w.im);
  return !w.isZero && Pair.of(re * inverse, im * inverse).round();
}

export function recip(): bool {
  const z = Pair.operand(0);
  const inverse = reciprocal(z.norm());
  return !z.isZero && Pair.of(z.re * inverse, -z.im * inverse).round();
}

export function sqrt(): bool {
  const z = Pair.operand(0);
  return (z.isZero ? Pair.of(z.re.abs(), z.im) : z.sqrt()).round();
}
