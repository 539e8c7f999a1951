// The instructions on the limb kernels. A lane is a value as it is stored.
import { BYTES } from "../../array/format";
import * as element from "../../array/wide/element";
import * as op from "../opcodes";
import * as conditions from "./conditions";

export { holdsAnywhere } from "./conditions";

export const LANE_BYTES: i32 = BYTES;

/** One lane of the result of an instruction whose opcode is a constant. @inline */
function compute(opcode: i32, out: usize, a: usize, b: usize, c: usize): void {
  if (opcode === op.add) element.add(out, a, b);
  else if (opcode === op.sub) element.sub(out, a, b);
  else if (opcode === op.mul) element.mul(out, a, b);
  else if (opcode === op.div) element.div(out, a, b);
  else if (opcode === op.sqrt) element.squareRoot(out, a);
  else if (opcode === op.mulAdd) element.mulAdd(out, a, b, c);
  else if (opcode === op.scale) element.scale(out, a, b);
  else if (opcode === op.abs) element.magnitude(out, a);
  else if (opcode === op.neg) element.neg(out, a);
  else if (opcode === op.encode) element.copy(out, a);
  else if (opcode === op.eq) conditions.storeCondition(out, conditions.difference(a, b) === 0);
  else if (opcode === op.lt) conditions.storeCondition(out, conditions.difference(a, b) < 0);
  else if (opcode === op.le) conditions.storeCondition(out, conditions.difference(a, b) <= 0);
  else conditions.choose(out, a, b, c);
}

/** Runs an instruction on `count` lanes. @inline */
export function each(opcode: i32, out: usize, a: usize, b: usize, c: usize, count: i32): void {
  let at = 0;
  do compute(opcode, out + at, a + at, b + at, c + at);
  while ((at += BYTES) < count * BYTES);
}
