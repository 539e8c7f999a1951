// From what the caller wrote to a program, or else to the first fault.
import { describe } from "@binade/constraints/internal";
import { Builder } from "./builder.js";
import { Fault } from "./fault.js";
import { FLOAT_VOCABULARY } from "./generated/vocabulary.js";
import { parseInto } from "./parser.js";
import type { Program, Vocabulary } from "./program.js";
import { HOLE, nameAt } from "./tokens.js";

/** For all entries of a record together. */
const MOST_CHARACTERS = 100_000;

/** What `read` gives, or the fault that it finds in `text`. */
function attempt<T>(text: string, key: string | undefined, read: () => T): T | Fault {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return Object.assign(error, { text, key });
  }
}

function checkLength(length: number, room: number): void {
  if (length <= room) return;
  throw new Fault("A formula is limited to 100,000 characters", { start: room, end: length }, "Limit");
}

function declare({ names }: Builder, name: string): void {
  const start = nameAt(name, 0).length;
  if (name === "" || start < name.length) {
    throw new Fault("A parameter's name must be an identifier", { start, end: name.length });
  }
  if (names.has(name)) throw new Fault("Two parameters have the same name", { start: 0, end: name.length });
  names.set(name, names.size);
}

/** The program of one text, or of the keys and texts of a record, in which a later entry may use an earlier one. */
export function parseFormula(
  parameters: readonly string[],
  body: string | readonly (readonly [key: string, text: string])[],
  vocabulary = FLOAT_VOCABULARY,
): Program | Fault {
  const builder = new Builder(parameters.length);
  for (const name of parameters) {
    const fault = attempt(name, undefined, () => declare(builder, name));
    if (fault instanceof Fault) return fault;
  }

  const results: number[] = [];
  let room = MOST_CHARACTERS;
  for (const [key, text] of typeof body === "string" ? [[undefined, body] as const] : body) {
    const slot = attempt(text, key, () => {
      if (key !== undefined && builder.names.has(key)) {
        throw new Fault(`An entry may not have the name of the parameter ${describe(key)}`, { start: 0, end: 0 });
      }
      checkLength(text.length, room);
      return parseInto(builder, [text], vocabulary);
    });
    if (slot instanceof Fault) return slot;
    if (key !== undefined) builder.names.set(key, slot);
    results.push(slot);
    room -= text.length;
  }
  return builder.finish(results);
}

/** The program of a template's `parts`. Its parameters are the values between them. */
export function parseTemplate(parts: readonly string[], vocabulary: Vocabulary): Program | Fault {
  const builder = new Builder(parts.length - 1);
  const text = parts.join(HOLE);
  return attempt(text, undefined, () => {
    checkLength(text.length, MOST_CHARACTERS);
    return builder.finish([parseInto(builder, parts, vocabulary)]);
  });
}
