import { element } from "./dom.js";
import type { Typo } from "./formula.js";

/** The most characters shown on each side of a fault, and of the fault itself. */
const CONTEXT = 40;

const head = (characters: string[]): string =>
  characters.slice(0, CONTEXT).join("") + (characters.length > CONTEXT ? "…" : "");

const tail = (characters: string[]): string =>
  (characters.length > CONTEXT ? "…" : "") + characters.slice(-CONTEXT).join("");

/** The characters at fault among their neighbours, and what is wrong with them. */
export function explain(text: string, { message, nearest, start, end }: Typo): HTMLElement[] {
  if (text === "") return [element("p", "", "Type a number or a formula, or pick an example.")];

  const [before, fault, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)].map((part) => [
    ...part,
  ]);
  const place = (before.length + 1).toLocaleString("en");
  return [
    element("code", "", tail(before), element("mark", "", head(fault) || " "), head(after)),
    element("p", "", `${message} (character ${place}).`),
    ...(nearest === undefined ? [] : [element("div", "", `The nearest name is ${nearest}.`)]),
  ];
}
