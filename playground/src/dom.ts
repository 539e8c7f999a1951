import type { Marked } from "@binade/true-value";

/** A new element. Strings become text nodes, so nothing that a user types is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** A line that is always as high as `length` characters of its font make it, so that nothing below it moves. */
export function withRoomFor(length: number, tag: "p" | "dd", content: HTMLElement): HTMLElement {
  const line = element(tag, "room digits", content);
  line.dataset.room = "0".repeat(length);
  return line;
}

/** Shows a decimal with its wrong digits marked. Digits past the first `most` wait behind a button. */
export function showDigits(target: HTMLElement, marked: Marked, most = Infinity): void {
  const { right, wrong, exponent } = marked;
  const hidden = right.length + wrong.length - most;
  const shownWrong = wrong.slice(0, Math.max(most - right.length, 0));
  function showAll(): void {
    target.classList.add("unfolded");
    showDigits(target, marked);
  }

  target.replaceChildren(right.slice(0, most));
  if (shownWrong !== "") target.append(element("mark", "", shownWrong));
  if (hidden > 0) target.append(button("more", showAll, `${hidden.toLocaleString("en")} more`));
  target.append(exponent);
}
