// The address holds the state, and the history has an entry for each step that Back should undo.
import { PRECISIONS, type State } from "./precisions.js";

/** Browsers refuse many changes of the address in a short time, so a refused one is tried again. */
const RETRY_MILLISECONDS = 1000;

/** Typing that goes on after such a pause is a new step. */
const PAUSE_MILLISECONDS = 2000;

let retry: number | undefined;

function addressOf({ text, nan }: State): string {
  return `#${new URLSearchParams({ q: text, ...(nan && { [nan.name]: nan.bits.toString(16) }) })}`;
}

/** The state in the address, if it has one. */
export function readAddress(): State | undefined {
  clearTimeout(retry);
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = fields.get("q");
  if (text === null) return undefined;

  for (const f of PRECISIONS) {
    const hex = fields.get(f.NAME) ?? "";
    if (text !== "NaN" || hex.length !== f.BITS / 4 || /[^\da-f]/.test(hex)) continue;
    const bits = BigInt(`0x${hex}`);
    if (f.isNaN(f.fromBits(bits))) return { text, nan: { name: f.NAME, bits } };
  }
  return { text };
}

export function writeAddress(state: State, isNewStep: boolean): void {
  clearTimeout(retry);
  const address = addressOf(state);
  if (address === location.hash) return;
  try {
    history[isNewStep ? "pushState" : "replaceState"](null, "", address);
  } catch {
    // Some refuse with an error, and others in silence.
  }
  if (address !== location.hash) retry = setTimeout(() => writeAddress(state, isNewStep), RETRY_MILLISECONDS);
}

/**
 * Calls `onEdit` at each edit of `input`. A run of typing is one step. It ends at Enter, a pause, a paste, typing over
 * the whole text, or any other change of the state, after which the caller calls what this gives.
 */
export function watchEdits(input: HTMLInputElement, onEdit: (isNewStep: boolean) => void): () => void {
  let lastTyped = -Infinity;
  const endStep = (): void => void (lastTyped = -Infinity);

  input.addEventListener("change", endStep);
  input.addEventListener("beforeinput", () => {
    if (input.value !== "" && input.selectionStart === 0 && input.selectionEnd === input.value.length) endStep();
  });
  input.addEventListener("input", (event) => {
    // What is pasted into a box that was just emptied belongs to the same step.
    const isPaste = /Paste|Drop/.test((event as InputEvent).inputType);
    const isNewStep = event.timeStamp - lastTyped > PAUSE_MILLISECONDS || (isPaste && readAddress()?.text !== "");
    lastTyped = isPaste ? -Infinity : event.timeStamp;
    onEdit(isNewStep);
  });
  return endStep;
}
