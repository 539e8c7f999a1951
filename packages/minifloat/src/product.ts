// A product of doubles that is to be stored as a single. Rounding it to a double first could make a false tie.

/** The top 26 bits of `x`, by Veltkamp's splitting. The rest fits 26 bits too. */
function highHalf(x: number): number {
  const magnified = x * (2 ** 27 + 1);
  return magnified - (magnified - x);
}

/** `product`, which is `a * b` as a double and has at most 26 bits, moved a little towards the exact product. */
function nudge(product: number, a: number, b: number): number {
  // Dekker's error of the product. For an `a` within 2^±300, it is exact wherever the product is within 2^±200; beyond
  // that, the single is 0 or infinite whatever the error.
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const error = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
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
  const mayBeTie = +(highHalf(product) === product) & +(Math.fround(product) !== product);
  return mayBeTie ? nudge(product, a, b) : product;
}
