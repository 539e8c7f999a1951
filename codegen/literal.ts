import { encode, round, toNumber, type Unpacked } from "@binade/exact/internal";
import type { Precision } from "./precision.js";

/** Source text for a double. */
export function numberLiteral(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Source text for `value` rounded to the format: a number, or a call of `Wide`, which the template imports. */
export function floatLiteral(value: Unpacked, precision: Precision): string {
  const rounded = round(value, precision);
  if (precision.native) return numberLiteral(toNumber(rounded));

  const bits = encode(rounded, precision);
  const words: string[] = [];
  for (let shift = precision.bits - 32; shift >= 0; shift -= 32) {
    const word = BigInt.asIntN(32, bits >> BigInt(shift));
    words.push(word < 0n ? `-0x${(-word).toString(16)}` : `0x${word.toString(16)}`);
  }
  return `/* @__PURE__ */ new Wide(${words.join(", ")})`;
}
