import { FloatError, type FormulaOf } from "@binade/constraints";
import { shorten, wrongType } from "@binade/constraints/internal";
import { type Column, repeat } from "@binade/memory";
import { arrayArgument, operandArgument, repeating } from "../array/arguments.js";
import { reader, type Reader, writeEach } from "../array/column.js";
import type { FloatArray } from "../array/float-array.js";
import { caller, prepare, resultFor } from "../array/produce.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { type Fill, inChunks } from "./chunks.js";
import type { Formula } from "./floats.js";
import { interpretOnList } from "./interpret.js";
import { type Origin, origins } from "./origins.js";

const MOST_PARAMETERS = 131_072;

/** Arguments lie on the stack, so a formula with more parameters than this is not called, but interpreted. */
const MOST_ARGUMENTS = 2000;

const fills = new WeakMap<Origin, Fill>();

function originArgument(f: unknown): Origin {
  const origin = origins.get(f as object);
  if (origin === undefined) throw wrongType("apply", `a function that formula() of ${NAME} made`, f);
  if (origin.isRecord) throw new TypeError("apply: the formula must have one result, not a record of them");
  const count = origin.parameters.length;
  if (count > MOST_PARAMETERS) {
    throw new FloatError("Limit", count, `apply: a formula is limited to 131,072 parameters, not ${count}`);
  }
  return origin;
}

function operandsArgument({ parameters }: Origin, operands: unknown): Column[] {
  if (!Array.isArray(operands)) throw wrongType("apply", "an array of operands, as in apply(f, [xs])", operands);
  if (operands.length !== parameters.length) {
    const counts = `${parameters.length}, not ${operands.length}`;
    throw new TypeError(`apply: there must be as many operands as the formula has parameters, ${counts}`);
  }
  let like: Column | undefined;
  return parameters.map((name, index) => {
    const column = operandArgument("apply", shorten(name), operands[index], like);
    if (!column.repeats) like = column;
    return column;
  });
}

/** Gives the formula's result for the elements at an index. */
function resultReader({ plan }: Origin, f: Formula, inputs: readonly Column[]): Reader<Float> {
  if (inputs.length <= MOST_ARGUMENTS) return caller(f, inputs);
  const readers = inputs.map(reader);
  const evaluate = interpretOnList(plan);
  return (index) => evaluate(readers.map((element) => element(index))) as Float;
}

function fillOf(origin: Origin, f: Formula): Fill {
  const byLoop: Fill = (inputs, output) => writeEach(output, resultReader(origin, f, inputs));
  const fill = fills.get(origin) ?? inChunks(origin.plan) ?? byLoop;
  fills.set(origin, fill);
  return fill;
}

/**
 * A formula of each element, in `out` or else in a new array. There is an operand for each parameter: an array, or one
 * value for all. `out` may be an operand, or overlap one. If the formula throws, some results may already be in `out`.
 *
 * @throws `FloatError` of kind `Limit` if the formula has more than 131,072 parameters.
 * @example apply(formula(["x", "k"], "k * x^2"), [FloatArray.from([1, 2]), TWO]); // [2, 8]
 */
export function apply<Operands extends readonly unknown[]>(
  f: FormulaOf<Float, Operands>,
  operands: NoInfer<{ readonly [Index in keyof Operands]: FloatArray | Float }>,
  out?: FloatArray,
): FloatArray {
  const origin = originArgument(f);
  const scalar = f as unknown as Formula;
  const inputs = operandsArgument(origin, operands);
  if (inputs.some(({ repeats }) => !repeats)) {
    const result = resultFor(inputs, out);
    const output = prepare("apply", inputs, result);
    fillOf(origin, scalar)(inputs, output);
    return result;
  }

  if (out === undefined) throw new TypeError("apply: no operand is a FloatArray, so out must give the length");
  const { bytes } = arrayArgument("apply", "out", out);
  if (bytes.length > 0) repeat(bytes, repeating(resultReader(origin, scalar, inputs)(0)).bytes);
  return out;
}
