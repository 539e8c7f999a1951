// An element times its block's scale, times or over the tensor's, rounded once to a single. The two scales make one
// factor. If the element times a little less and times a little more give one single, so does the exact product.
// kernels/decode.wasm.ts makes the same test.
import { exponentOf, productError, twoTo } from "@binade/doubles";
import { bounded, compareProducts, shiftFor, SLACK } from "./sides.js";

/** The scale of a whole tensor. */
export interface TensorScale {
  readonly value: number;
  readonly divides: boolean;
  /** How much less and more to try, as a share of the factor. It is 0 if every product is exact as a double. */
  readonly slack: number;
}

/** The tensor's scale, where an element times its block's scale has at most `bits` significant bits. */
export function tensorScaleOf(value: number, divides: boolean, bits: number): TensorScale {
  const isPowerOfTwo = Math.abs(value) === twoTo(Math.min(exponentOf(value), 1023));
  const ownBits = !divides && Math.fround(value) === value ? 24 : Infinity;
  // Short products are often exact ties, which any slack would put in doubt.
  const isExact = bits + (isPowerOfTwo ? 0 : ownBits) <= 53;
  return { value, divides, slack: isExact ? 0 : SLACK };
}

/** What the elements of a block with this scale are multiplied by. */
export function factorOf(scale: number, { value, divides }: TensorScale): number {
  return bounded(divides ? scale / value : scale * value, scale, value);
}

/** The sign of the exact result's magnitude less `tie`, which is within 2^-49 of it, relatively. All three are positive. */
function sideOf(element: number, scale: number, tensor: TensorScale, tie: number): number {
  const shift = shiftFor(tensor.value);
  const value = Math.abs(tensor.value) * shift;
  if (tensor.divides) return compareProducts(element, scale * shift, tie, value);

  const factor = (scale / shift) * value;
  const factorError = productError(scale / shift, value, factor);
  const product = element * factor;
  // Exact: `element * factor` has at most 15 + 53 bits, of which the first 48 cancel.
  const excess = product - tie + productError(element, factor, product);
  return compareProducts(excess, 1, -element, factorError);
}

/** Whichever of two neighbouring singles is the nearer to the exact result. `outer` is the farther from zero. */
function nearerOf(inner: number, outer: number, element: number, scale: number, tensor: TensorScale): number {
  const tie = (Math.abs(inner) + Math.min(Math.abs(outer), 2 ** 128)) / 2;
  const side = sideOf(Math.abs(element), Math.abs(scale), tensor, tie);
  if (side === 0) return Math.fround(Math.sign(outer) * tie);
  return side < 0 ? inner : outer;
}

/** Scales the elements in `values` from `start` up to `end`, which are of one block. */
export function scaleRun(values: Float32Array, start: number, end: number, scale: number, tensor: TensorScale): void {
  const factor = factorOf(scale, tensor);
  // The factor, these two, and their products with an element are each rounded: three errors, which the slack exceeds.
  const less = factor * (1 - tensor.slack);
  const more = factor * (1 + tensor.slack);
  for (let index = start; index < end; index++) {
    const element = values[index];
    const inner = Math.fround(element * less);
    const outer = Math.fround(element * more);
    values[index] = Math.abs(inner) < Math.abs(outer) ? nearerOf(inner, outer, element, scale, tensor) : inner;
  }
}
