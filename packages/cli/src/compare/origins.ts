// How each printed number was made, by the notes that its run left.
import { readFileSync } from "node:fs";
import * as notes from "../run/notes.js";
import { linesIn, NUMBER } from "./output.js";
import type { TextList } from "./text-list.js";

/** The text identifies its Float, by way of a double. A lower origin is a rounded text's fewest vouched digits. */
const CONVERTED = 253;

/** The text identifies its Float. */
export const WHOLE = 254;

/** No function of the precision is known to have made the text. */
export const UNKNOWN = 255;

const ORIGINS_OF_MARKS: Partial<Record<string, number>> = { [notes.WHOLE]: WHOLE, [notes.CONVERTED]: CONVERTED };

export const identifiesFloat = (origin: number): boolean => origin === WHOLE || origin === CONVERTED;

/** So many texts fit a small heap. */
const TEXTS_IN_A_PASS = 1_000_000;

/** A plus sign is the program's own addition, and a minus may be. */
const unsigned = (text: string): string => (text[0] === "-" || text[0] === "+" ? text.slice(1) : text);

/** The origin of each of `numbers`. Where one text was made in several ways, the least telling counts. */
export function originsOf(numbers: TextList, notesFile: string): Uint8Array {
  const origins = new Uint8Array(numbers.length).fill(UNKNOWN);
  const noted = new Map<string, number>();

  function applyNoted(): void {
    origins.forEach((origin, index) => {
      origins[index] = Math.min(origin, noted.get(unsigned(numbers.at(index))) ?? UNKNOWN);
    });
    noted.clear();
  }

  for (const note of linesIn(readFileSync(notesFile))) {
    const space = note.indexOf(" ");
    const origin = ORIGINS_OF_MARKS[note[0]] ?? Number(note.slice(0, space));
    for (const text of note.slice(space).match(NUMBER)?.map(unsigned) ?? []) {
      noted.set(text, Math.min(origin, noted.get(text) ?? UNKNOWN));
    }
    if (noted.size > TEXTS_IN_A_PASS) applyNoted();
  }
  if (noted.size > 0) applyNoted();
  return origins;
}
