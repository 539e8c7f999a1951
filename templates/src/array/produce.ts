// What the operations on each element share, here and in `./formula`.
import { isZero, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BYTES } from "../shared/parameters.js";
import { arrayArgument } from "./arguments.js";
import { type Column, leading, lengthOf, protect, reader, viewOf } from "./column.js";
import { FloatArray } from "./float-array.js";

/** Checks `out`, or makes it, and has `fill` write it from inputs that are safe to read meanwhile. */
export function produce(
  operation: string,
  inputs: readonly Column[],
  out: FloatArray | undefined,
  fill: (inputs: readonly Column[], output: Column) => void,
): FloatArray {
  const like = leading(inputs);
  const result = out === undefined ? new FloatArray(lengthOf(like)) : out;
  const output = arrayArgument(operation, "out", result, like);
  fill(
    inputs.map((input) => protect(input, output)),
    output,
  );
  return result;
}

/** Gives the result of `f` for the elements at an index. */
function caller(f: (...operands: Float[]) => Float, inputs: readonly Column[]): (index: number) => Float {
  const readers = inputs.map(reader);
  const [x, y, z] = readers;
  if (readers.length === 1) return (index) => f(x(index));
  if (readers.length === 2) return (index) => f(x(index), y(index));
  if (readers.length === 3) return (index) => f(x(index), y(index), z(index));
  return (index) => f(...readers.map((element) => element(index)));
}

/**
 * Fills `output` with a scalar function of the package, one element of each input at a time. Where `mask` is zero the
 * result does not matter, and the function must not get the chance to throw.
 */
export function mapColumns(
  f: (...operands: Float[]) => Float,
  inputs: readonly Column[],
  output: Column,
  mask?: Column,
): void {
  const resultAt = caller(f, inputs);
  const maskAt = mask && reader(mask);
  const view = viewOf(output.bytes);
  const length = lengthOf(output);
  for (let index = 0; index < length; index++) {
    if (maskAt === undefined || !isZero(maskAt(index))) write(view, index * BYTES, resultAt(index), true);
  }
}
