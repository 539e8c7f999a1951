// Scaling by powers of two keeps the double-double arithmetic away from overflow and underflow.

/** The exponent to take out of a finite `size` > 0, so that the rest lies between 2^-375 and 2^351. */
export function excessExponent(size: number): number {
  if (size > 2 ** 350) return 700;
  return size < 2 ** -350 ? -700 : 0;
}
