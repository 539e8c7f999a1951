import { button, element } from "./dom.js";

/** A row of buttons, one for each bit. */
export interface BitStrip {
  readonly root: HTMLElement;
  show(bits: bigint): void;
}

/** The bits of a format. `onFlip` gets the mask of the bit that was clicked. */
export function bitStrip(name: string, width: number, precision: number, onFlip: (mask: bigint) => void): BitStrip {
  const buttons = Array.from({ length: width }, (_, index) => {
    const place = width - 1 - index;
    const field = index === 0 ? "sign" : place >= precision - 1 ? "exponent" : "significand";
    const bit = button(field, () => onFlip(1n << BigInt(place)));
    bit.title = bit.ariaLabel = `bit ${place}, ${field}`;
    bit.tabIndex = index === 0 ? 0 : -1;
    return bit;
  });

  const root = element("div", "bits", ...buttons);
  root.role = "toolbar";
  root.ariaLabel = `The bits of ${name}`;

  // The strip is one stop for Tab, and the arrows move within it.
  root.addEventListener("focusin", ({ target }) => {
    for (const bit of buttons) bit.tabIndex = bit === target ? 0 : -1;
  });
  root.addEventListener("keydown", (event) => {
    const index = buttons.findIndex((bit) => bit === event.target);
    const row = buttons.filter((bit) => bit.offsetTop === buttons[0].offsetTop).length;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -row,
      ArrowDown: row,
      Home: -index,
      End: width - 1 - index,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    buttons[index + step]?.focus();
  });

  function show(bits: bigint): void {
    const digits = bits.toString(2).padStart(width, "0");
    buttons.forEach((bit, index) => {
      bit.textContent = digits[index];
      bit.ariaPressed = String(digits[index] === "1");
    });
  }
  return { root, show };
}
