// Powers of two, to keep the double-double arithmetic away from overflow and underflow.

function tabulate(): Float64Array {
  const powers = new Float64Array(2098);
  for (let index = 0, power = Number.MIN_VALUE; index < powers.length; index++, power *= 2) powers[index] = power;
  return powers;
}

const POWERS = /* @__PURE__ */ tabulate();

/** `2 ** exponent`, for an integer from -1074 to 1023. A look-up is quicker than building it from words. */
export function twoTo(exponent: number): number {
  return POWERS[(exponent + 1074) | 0];
}

/** The exponent to take out of a finite `size` > 0, so that the rest lies between 2^-375 and 2^351. */
export function excessExponent(size: number): number {
  if (size > 2 ** 350) return 700;
  return size < 2 ** -350 ? -700 : 0;
}
