// Reads a formula, and the values of its names, from the words of the command line.
import { existsSync } from "node:fs";
import { Fault, parseFormula, type Program } from "@binade/formula-language";
import type { Entries } from "@binade/true-value";
import { Mistake } from "./terminal.js";

/** The characters on each side of a fault that its message shows. */
const CONTEXT = 40;

/** The key of the formula among the values. No name can be the same. */
const RESULT = "(formula)";

const ASSIGNMENT = /^([^=<>!]*)=(?!=)(.*)$/s;

function mistakeOf({ message, nearest, start, end, text, key }: Fault): Mistake {
  const isFormula = key === RESULT;
  if (isFormula && (/\.[cm]?[jt]sx?$/.test(text) || (/^[\w./-]+$/.test(text) && existsSync(text)))) {
    return new Mistake(`${text} is no formula. To run a program: binade compare ${text}`);
  }

  const from = Math.max(start - CONTEXT, 0);
  const excerpt = text.slice(from, start + CONTEXT).replace(/\s/g, " ");
  const carets = " ".repeat(start - from) + "^".repeat(Math.min(Math.max(end - start, 1), CONTEXT));
  const hint = nearest === undefined ? "" : `; the nearest name is ${nearest}`;
  const place = `character ${start + 1}${isFormula || key === undefined ? "" : ` of the value of ${key}`}`;
  const isName = isFormula && /constant named [^:]*$/.test(message);
  const remedy = isName ? `\nTo give it a value, add ${text.slice(start, end)}=1.5 after the formula.` : "";
  return new Mistake(`${message}${hint} (${place})\n  ${excerpt}\n  ${carets}${remedy}`);
}

function checked(program: Program | Fault): Program {
  if (program instanceof Fault) throw mistakeOf(program);
  return program;
}

/** A value is a formula too, and may use the names before it. */
export function readFormula(words: readonly string[]): { formula: string; entries: Entries; program: Program } {
  const others = words.filter((word) => !ASSIGNMENT.test(word));
  if (others.length > 1) {
    const expected = 'expected one formula and values such as x=1.5, or "compare"';
    throw new Mistake(`${expected}, but got ${others.length} other arguments. Put a formula in quotes`);
  }
  // If all look like values, the first is a formula with a stray =.
  const formula = others.at(0) ?? words[0];
  const values = words.toSpliced(words.indexOf(formula), 1).map((word): [string, string] => {
    const [, name, value] = ASSIGNMENT.exec(word) as RegExpExecArray;
    return [name.trim(), value];
  });

  const names = values.map(([name]) => name);
  checked(parseFormula(names, "0"));
  const entries: Entries = [...values, [RESULT, formula.trim()]];
  return { formula: formula.trim(), entries, program: checked(parseFormula([], entries)) };
}
