// The grammar of `parseWith`. It is strict about groups, since a misplaced one is the only sign that the text was
// written with other separators than the caller thinks: "1,5" with groups split by commas is not 15.
import { describe } from "@binade/constraints/internal";
import type { Convention } from "./locale.js";
import { type Fault, isDigit, type Numeral, scanRest, skipSign } from "./scan.js";
import { toHalfWidth } from "./scripts.js";

/** How a number is written. The separators are as `unify` gives them. */
export interface Grammar extends Convention {
  readonly fortran: boolean;
}

/** One character for all that look like it: keyboards, spreadsheets and releases of CLDR differ in which they write. */
export function unify(character: string): string {
  // Unicode's space separators, which are spelt out since Hermes has no `\p`.
  if (/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/.test(character)) return " ";
  return /[’‘ʼ′]/.test(character) ? "'" : toHalfWidth(character);
}

function plainDigits(text: string, start: number): string {
  let end = start;
  while (isDigit(text, end)) end++;
  return text.slice(start, end);
}

/** What is wrong with two or more groups that begin at `start`: they are as in 1,234,567 or, in India, 12,34,567. */
function checkGroups(groups: readonly string[], start: number, groupSize: number): Fault | undefined {
  if (groups[0][0] === "0") return { cause: "ambiguous groups after a leading zero", position: start };

  const width = groups.length > 2 && groups[1].length === 2 ? 2 : groupSize;
  let position = start;
  for (const [index, { length }] of groups.entries()) {
    const wanted = index === groups.length - 1 ? groupSize : width;
    if (index === 0 ? length > wanted : length !== wanted) {
      const size = `${index === 0 ? "at most " : ""}${wanted}`;
      return { cause: `expected a group of ${size} digits, not ${length},`, position };
    }
    position += length + 1;
  }
  return undefined;
}

/** Why `character` cannot follow the digits, if it is a separator or looks like one. */
function strayCause(character: string, inFraction: boolean, decimal: string, group: string): string | undefined {
  if (character === decimal) return "a second decimal separator";
  if (character === group) return `a group separator ${inFraction ? "in the fraction" : "that is not between digits"}`;
  if (!/[., '_]/.test(character)) return undefined;
  const given = `decimal is ${describe(decimal)} and group is ${group === "" ? "not given" : describe(group)}`;
  return `${given}, but there is a ${describe(character)}`;
}

/** `text` with an "e" in the exponent at `start`, where Fortran has written a D or a Q, or no letter and three digits. */
function withPlainExponent(text: string, start: number): string {
  const exponent = text.slice(start).replace(/^(?:[dq]|(?=[+\-−]\d{3}$))/i, "e");
  return text.slice(0, start) + exponent;
}

/** The numeral that is the whole of `text`, which has ASCII's digits and no white space around it. */
export function scanGrouped(text: string, { decimal, group, groupSize, fortran }: Grammar): Numeral | Fault {
  const start = skipSign(text, 0);
  const groups = [plainDigits(text, start)];
  let end = start + groups[0].length;
  while (end > start && isDigit(text, end + 1) && unify(text[end]) === group) {
    const digits = plainDigits(text, end + 1);
    groups.push(digits);
    end += 1 + digits.length;
  }
  const hasPoint = unify(text.charAt(end)) === decimal;
  const fraction = hasPoint ? plainDigits(text, end + 1) : "";
  if (hasPoint) end += 1 + fraction.length;

  const fault = groups.length > 1 ? checkGroups(groups, start, groupSize) : undefined;
  if (fault !== undefined) return fault;
  const cause = end < text.length ? strayCause(unify(text[end]), hasPoint, decimal, group) : undefined;
  if (cause !== undefined) return { cause, position: end };

  const whole = groups.join("");
  const hasDigits = whole !== "" || fraction !== "";
  return scanRest(fortran && hasDigits ? withPlainExponent(text, end) : text, end, whole, fraction, false);
}
