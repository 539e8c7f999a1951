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

/** floor(log2(`magnitude`)). Zero and subnormal doubles give -1023, and infinity 1024. */
export function exponentOf(magnitude: number): number {
  scratch.setFloat64(0, magnitude, true);
  return (scratch.getInt32(4, true) >> 20) - 1023;
}

/** The sign bit of `x`. A comparison would miss -0, and be a branch that real data makes unpredictable. */
export function signOf(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true) >>> 31;
}
