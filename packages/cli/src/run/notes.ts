// A run notes each text that it makes of a Float, since "0.1" alone does not say how many digits stand behind it.
import { openSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

/** The text is the shortest for its value, or longer: `parse` gives that value back. */
export const WHOLE = "=";

/** The same, of a double that `toNumber` gave. Another run may have cut its own double down to that text. */
export const CONVERTED = "~";

/** The text was rounded, and vouches for the digits that it shows. A count in its place vouches for at least so many. */
export const ROUNDED = 0;

export type Kind = typeof WHOLE | typeof CONVERTED | number;

/** Twice what a run may print. What is made past that counts as text of unknown origin. */
const MOST_CHARACTERS = 2 ** 28;

// A worker or a forked process may be ended without warning, so it holds nothing back.
let batchLength = isMainThread && process.send === undefined ? 2 ** 16 : 0;
let batch = "";
let written = 0;
let descriptor: number | undefined;

process.on("exit", () => {
  batchLength = 0;
  flush();
});

function flush(): void {
  if (descriptor !== undefined && batch !== "") written += writeSync(descriptor, batch);
  batch = "";
}

/** Adds a line to the file `notes`, which all threads and processes of the run share. */
export function note(notes: string, kind: Kind, text: string): void {
  if (written > MOST_CHARACTERS) return;
  descriptor ??= openSync(notes, "a");
  batch += `${kind} ${text}\n`;
  if (batch.length > batchLength) flush();
}
