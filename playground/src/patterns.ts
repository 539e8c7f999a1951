// A card's bits, pasted into the box, look like an integer.
import { button, element } from "./dom.js";
import { PRECISIONS, type State, stateOf } from "./precisions.js";

// A card shows the value and its class after the pattern, and those may be copied along.
const HEXADECIMAL = /^(?:bits\s*)?0x([\da-f]+)(?:\s*=\s*-?0x\S+)?(?:\s*,\s*[a-z]*)?$/i;
const BINARY = /^(?:0b)?([01]+)$/i;

function patternIn(text: string): { bits: bigint; width: number } | undefined {
  const hex = HEXADECIMAL.exec(text.trim())?.[1];
  if (hex !== undefined) return { bits: BigInt(`0x${hex}`), width: 4 * hex.length };
  const binary = BINARY.exec(text.replace(/[\s_]/g, ""))?.[1];
  return binary === undefined ? undefined : { bits: BigInt(`0b${binary}`), width: binary.length };
}

/** An offer to read `text` as bits, if it has as many as a precision. `isNumber` tells whether it is a numeral too. */
export function patternHint(text: string, isNumber: boolean, choose: (state: State) => void): (Node | string)[] {
  const pattern = patternIn(text);
  const matches = PRECISIONS.filter((f) => f.BITS === pattern?.width);
  if (pattern === undefined || matches.length === 0) return [];

  const offers = matches.map((f) => {
    const value = element("span", "digits", f.toString(f.fromBits(pattern.bits)));
    return button("", () => choose(stateOf(f, pattern.bits)), `Use the ${f.NAME} value `, value);
  });
  const kind = /x/i.test(text) ? "a hexadecimal integer" : "a decimal integer";
  return [isNumber ? `This is read as ${kind}. Is it a bit pattern?` : "Is this a bit pattern?", ...offers];
}
