// Powers of two. No engine has to get `**` right.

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
