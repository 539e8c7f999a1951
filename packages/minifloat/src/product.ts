// A product of doubles that is to be stored as a single. Rounding it to a double first could make a false tie.
import { productError, upperHalf } from "@binade/doubles";

/** `product`, which is `a * b` as a double and has at most 26 bits, moved a little towards the exact product. */
function nudge(product: number, a: number, b: number): number {
  // For an `a` within 2^±300, the error is exact wherever the product is within 2^±200. Beyond that, the single is 0 or
  // infinite whatever the error.
  const error = productError(a, b, product);
  if (error === 0) return product;

  // One or two ulps of a double leave the tie, and reach no other.
  const isFartherOut = Math.sign(error) === Math.sign(product);
  return product * (isFartherOut ? 1 + 2 ** -52 : 1 - 2 ** -52);
}

/** A double that rounds to the same single as the exact `a * b`. */
export function productForSingle(a: number, b: number): number {
  const product = a * b;
  // A tie between singles is no single, and has at most 25 bits. Any other double lies on the exact product's side of
  // every tie. Both tests make one branch, since zeros come at random.
  const mayBeTie = +(upperHalf(product) === product) & +(Math.fround(product) !== product);
  return mayBeTie ? nudge(product, a, b) : product;
}
