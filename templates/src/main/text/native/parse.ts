import { round } from "../../../shared/backend/native/round.js";

// ECMAScript has `Number(text)` round correctly only up to this many significant digits.
const MOST_DIGITS = 20;
const LONGEST = 32;

/** Whether `text` has few digits, and no character that `Number` and `parse` could read differently. */
function isPlain(text: string): boolean {
  if (text.length === 0 || text.length > LONGEST) return false;
  let digits = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const code = text.charCodeAt(index);
    if (code > 0x30 && code <= 0x39) digits++;
    else if (character === "0") digits += digits > 0 ? 1 : 0;
    else if (character !== "." && character !== "-" && character !== "e" && character !== "+") return false;
  }
  return digits <= MOST_DIGITS;
}

/** The value nearest to `text` by way of the engine's own parser, or `undefined` where that is not certain. */
export function quickParse(text: string): number | undefined {
  if (!isPlain(text)) return undefined;
  const double = Number(text);
  const rounded = round(double);
  if (rounded === double) return rounded;

  // Rounding twice goes wrong only if the double is a tie of the format, and then its neighbours round apart.
  // Malformed text fails here too, as NaN.
  const step = double * Number.EPSILON;
  return round(double - step) === round(double + step) ? rounded : undefined;
}
