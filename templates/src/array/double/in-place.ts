// A sum or product of doubles costs less than copying its operands into a kernel, so long arrays stay where they are.
import { type Column, lengthOf, NATIVE_IS_LITTLE } from "@binade/memory";
import { write } from "../../shared/backend/double/bits.js";
import { viewOf } from "../column.js";

/** Below this length, making the views costs more than the copies. */
const SHORTEST = 1024;

/** Each fills `out`, and tells whether it left any NaN, which may have a sign or a payload. */
const LOOPS: Partial<Record<string, (a: Float64Array, b: Float64Array, out: Float64Array) => boolean>> = {
  add(a, b, out) {
    let metNaN = false;
    for (let i = 0; i < out.length; i++) if (Number.isNaN((out[i] = a[i] + b[i]))) metNaN = true;
    return metNaN;
  },
  sub(a, b, out) {
    let metNaN = false;
    for (let i = 0; i < out.length; i++) if (Number.isNaN((out[i] = a[i] - b[i]))) metNaN = true;
    return metNaN;
  },
  mul(a, b, out) {
    let metNaN = false;
    for (let i = 0; i < out.length; i++) if (Number.isNaN((out[i] = a[i] * b[i]))) metNaN = true;
    return metNaN;
  },
};

const isViewable = ({ bytes, repeats }: Column): boolean => !repeats && bytes.byteOffset % 8 === 0;
const doublesOf = ({ bytes }: Column): Float64Array =>
  new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);

/** Fills `output` by a plain loop, if that is the quicker way to the operation `name`. */
export function tryInPlace(name: string, inputs: readonly Column[], output: Column): boolean {
  if (lengthOf(output) < SHORTEST) return false;
  const loop = LOOPS[name];
  if (loop === undefined || !NATIVE_IS_LITTLE || ![...inputs, output].every(isViewable)) return false;

  const out = doublesOf(output);
  if (loop(doublesOf(inputs[0]), doublesOf(inputs[1]), out)) {
    const view = viewOf(output.bytes);
    for (let i = 0; i < out.length; i++) if (Number.isNaN(out[i])) write(view, 8 * i, NaN, true);
  }
  return true;
}
