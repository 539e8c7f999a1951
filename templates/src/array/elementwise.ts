// Each element of a result has the bits that the scalar function gives. `out` may be an operand, or overlap one.
import { wrongType } from "@binade/constraints/internal";
import { type Column, lengthOf, present } from "@binade/memory";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import * as parameters from "../shared/parameters.js";
import { arrayArgument, floatArgument, operandArgument } from "./arguments.js";
import { viewOf } from "./column.js";
import type { FloatArray } from "./float-array.js";
import { mapColumns, prepare, resultFor } from "./produce.js";
import { tryInPlace, tryMath } from "./shortcuts.js";
import { type Arithmetic, tryTransform } from "./transform.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const { read, write } = backend;
const storable = floatArgument;
const BYTES = parameters.BYTES;

function apply(
  name: Arithmetic,
  scalar: (a: Float, b: Float, c: Float) => Float,
  inputs: Column[],
  out: FloatArray | undefined,
): FloatArray {
  const result = resultFor(inputs, out);
  const output = prepare(name, inputs, result);
  if (!tryInPlace(name, inputs, output) && !tryTransform(name, inputs, output)) mapColumns(scalar, inputs, output);
  return result;
}

/** The operands of an operation in which their order does not matter. The second may be one value for all. */
function unordered(name: Arithmetic, a: FloatArray, b: FloatArray | Float): Column[] {
  const first = arrayArgument(name, "a", a);
  return [first, operandArgument(name, "b", b, first)];
}

/** Where it does matter, either of the two may be. */
function ordered(name: Arithmetic, a: FloatArray | Float, b: FloatArray | Float): Column[] {
  const first = operandArgument(name, "a", a);
  return [first, first.repeats ? arrayArgument(name, "b", b) : operandArgument(name, "b", b, first)];
}

/**
 * `a + b` for each element, in `out` or else in a new array. `b` is an array of the same length, or one value for all.
 * @example add(FloatArray.from([1, 2]), ONE); // [2, 3]
 */
export function add(a: FloatArray, b: FloatArray | Float, out?: FloatArray): FloatArray {
  return apply("add", backend.add, unordered("add", a, b), out);
}

/**
 * `a - b` for each element, in `out` or else in a new array. One of the two may be a value for all.
 * @example sub(a, mean(a), a); // centres a in place
 */
export function sub(a: FloatArray | Float, b: FloatArray | Float, out?: FloatArray): FloatArray {
  return apply("sub", backend.sub, ordered("sub", a, b), out);
}

/**
 * `a * b` for each element, with arguments as for {@link add}.
 * @example mul(FloatArray.from([1, 2]), TWO); // [2, 4]
 */
export function mul(a: FloatArray, b: FloatArray | Float, out?: FloatArray): FloatArray {
  return apply("mul", backend.mul, unordered("mul", a, b), out);
}

/**
 * `a / b` for each element, in `out` or else in a new array. One of the two may be a value for all.
 * @example div(ONE, FloatArray.from([1, 2])); // [1, 0.5]
 */
export function div(a: FloatArray | Float, b: FloatArray | Float, out?: FloatArray): FloatArray {
  return apply("div", backend.div, ordered("div", a, b), out);
}

/**
 * `a * b + c` for each element, rounded once. Each of `b` and `c` is an array, or one value for all.
 * @example mulAdd(x, TWO, y, y); // y becomes 2x + y
 */
export function mulAdd(a: FloatArray, b: FloatArray | Float, c: FloatArray | Float, out?: FloatArray): FloatArray {
  const factors = unordered("mulAdd", a, b);
  const inputs = [factors[0], factors[1], operandArgument("mulAdd", "c", c, factors[0])];
  return apply("mulAdd", backend.mulAdd, inputs, out);
}

/**
 * The square root of each element, in `out` or else in a new array.
 * @example sqrt(FloatArray.from([4, -1])); // [2, NaN]
 */
export function sqrt(a: FloatArray, out?: FloatArray): FloatArray {
  return apply("sqrt", backend.sqrt, [arrayArgument("sqrt", "a", a)], out);
}

/**
 * The magnitude of each element, in `out` or else in a new array.
 * @example abs(FloatArray.from([-1, 2])); // [1, 2]
 */
export function abs(a: FloatArray, out?: FloatArray): FloatArray {
  return apply("abs", backend.abs, [arrayArgument("abs", "a", a)], out);
}

/**
 * `-a` for each element, in `out` or else in a new array.
 * @example neg(FloatArray.from([0, 2])); // [-0, -2]
 */
export function neg(a: FloatArray, out?: FloatArray): FloatArray {
  return apply("neg", backend.neg, [arrayArgument("neg", "a", a)], out);
}

/** It holds nothing but the loop: with work ahead of that, V8 settles for code that is half as fast. */
function callForEach(f: (x: Float, index: number) => Float, source: DataView, target: DataView, length: number): void {
  for (let index = 0; index < length; index++) {
    const y = f(read(source, index * BYTES, true), index);
    write(target, index * BYTES, storable("map", "f to return a Float", y), true);
  }
}

/**
 * `f` of each element and its index, from first to last, in `out` or else in a new array. If `f` throws, the results
 * before that one are already in `out`. Up to f64, the package's own math functions are several times faster when
 * they are passed as they are, and not inside another function.
 * @example map(FloatArray.from([1, 4]), recip); // [1, 0.25]
 */
export function map(a: FloatArray, f: (x: Float, index: number) => Float, out?: FloatArray): FloatArray {
  const inputs = [arrayArgument("map", "a", a)];
  if (typeof f !== "function") throw wrongType("map", "a function for f", f);
  const result = resultFor(inputs, out);
  const output = prepare("map", inputs, result);
  const input = inputs[0];
  try {
    if (!tryMath(f, input, output)) callForEach(f, viewOf(input.bytes), viewOf(output.bytes), lengthOf(output));
  } catch (error) {
    // If `f` took the memory away, as growing a WebAssembly.Memory does, say so in place of the engine's error.
    present("map", "a", input.bytes);
    present("map", "out", output.bytes);
    throw error;
  }
  return result;
}
