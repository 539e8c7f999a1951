import type { Precision } from "../precision.js";

/** The fields of the first word of a wide value. */
export default function head({ exponentBits }: Precision): Record<string, number | string> {
  const fractionBits = 31 - exponentBits;
  const infinity = 2 ** 31 - 2 ** fractionBits;
  const nan = infinity + 2 ** (fractionBits - 1);
  return { fractionBits, infinity: `0x${infinity.toString(16)}`, nan: `0x${nan.toString(16)}` };
}
