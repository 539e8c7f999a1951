// What the operations on each element share, here and in `./formula`.
import { type Column, leading, lengthOf } from "@binade/memory";
import { isZero, write } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { BYTES } from "../shared/parameters.js";
import { arrayArgument } from "./arguments.js";
import { protect, reader, viewOf } from "./column.js";
import { FloatArray } from "./float-array.js";

/** `out`, or else a new array as long as `inputs`. */
export function resultFor(inputs: readonly Column[], out: FloatArray | undefined): FloatArray {
  return out === undefined ? new FloatArray(lengthOf(leading(inputs))) : out;
}

/** Checks `out` and gives its elements. Each of `inputs` that filling them could spoil is replaced by a copy. */
export function prepare(operation: string, inputs: Column[], out: FloatArray): Column {
  const output = arrayArgument(operation, "out", out, leading(inputs));
  for (let index = 0; index < inputs.length; index++) inputs[index] = protect(inputs[index], output);
  return output;
}

/** Gives the result of `f` for the elements at an index. */
export function caller(f: (...operands: Float[]) => Float, inputs: readonly Column[]): (index: number) => Float {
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
