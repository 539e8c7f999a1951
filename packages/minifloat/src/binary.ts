// Powers of two, and the fields of a double. `Math.pow` and `Math.log2` are left to the engine.

/** Far enough for any exponent of a single, plus any of a scale. */
const REACH = 512;

function tabulatePowers(): Float64Array {
  const powers = new Float64Array(2 * REACH);
  powers[0] = 2 ** -512;
  for (let index = 1; index < powers.length; index++) powers[index] = 2 * powers[index - 1];
  return powers;
}

const POWERS = tabulatePowers();

/** `2 ** exponent`, for an integer from -512 to 511. */
export function powerOfTwo(exponent: number): number {
  return POWERS[exponent + REACH];
}

const scratch = new DataView(new ArrayBuffer(8));

/** The top 32 bits of a double, as a signed integer. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true);
}

/** floor(log2 |x|), from the high word of `x`. Zero and subnormal doubles give -1023, and infinity 1024. */
export function exponentOfWord(word: number): number {
  return ((word >> 20) & 0x7ff) - 1023;
}

/** As {@link exponentOfWord}, from `x` itself. */
export function exponentOf(x: number): number {
  return exponentOfWord(highWord(x));
}
