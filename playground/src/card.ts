import type { AnyFloatApi } from "@binade/constraints";
import { bitStrip } from "./bits.js";
import { button, element, showDigits, withRoomFor } from "./dom.js";
import { type State, stateOf } from "./precisions.js";
import type { Result } from "./report.js";

/** The view of one precision. Its controls outlive each update, so that they keep the focus and their place. */
export interface Card {
  readonly root: HTMLElement;
  show(result: Result, state: State): void;
  /** Shows the bits of a value that was picked, ahead of its report, so that the next click starts from them. */
  hold(state: State): void;
}

/** The most characters of each line's text. */
function lengthsIn({ BITS, DIGITS }: AnyFloatApi): Record<"shortest" | "exact" | "pattern", number> {
  const exact = BITS > 64 ? 245 : BITS > 16 ? 90 : 30;
  return { shortest: Math.max(DIGITS + 11, 22), exact, pattern: BITS / 2 + 36 };
}

/** The button for more digits, and an exponent. */
const ROOM_AFTER_DIGITS = 30;

/** A card for the precision `f`. It calls `choose` with a value that the user picks. */
export function card(f: AnyFloatApi, choose: (state: State) => void): Card {
  let bits = 0n;
  const pick = (picked: bigint): void => choose(stateOf(f, picked));

  const error = element("span", "error");
  const shortest = element("span", "shortest");
  const exact = element("span", "exact");
  const below = button("below", () => pick(f.toBits(f.nextDown(f.fromBits(bits)))));
  const above = button("above", () => pick(f.toBits(f.nextUp(f.fromBits(bits)))));
  const pattern = element("span", "pattern");
  const strip = bitStrip(f.NAME, f.BITS, f.MANTISSA_DIGITS, (mask) => pick(bits ^ mask));

  const lengths = lengthsIn(f);
  const rows = {
    Exact: withRoomFor(lengths.exact + ROOM_AFTER_DIGITS, "dd", exact),
    Below: withRoomFor(lengths.shortest, "dd", below),
    Above: withRoomFor(lengths.shortest, "dd", above),
    Bits: withRoomFor(lengths.pattern, "dd", pattern),
  };
  const about = element("span", "about", `${f.MANTISSA_DIGITS}-bit significand`);
  const root = element(
    "section",
    f.BITS > 64 ? "card wide" : "card",
    element("header", "", element("h2", "", f.NAME), about, error),
    withRoomFor(lengths.shortest, "p", shortest),
    element("dl", "", ...Object.entries(rows).flatMap(([term, value]) => [element("dt", "term", term), value])),
    strip.root,
  );
  root.ariaLabel = f.NAME;

  function showBits(valueBits: bigint, { nan }: State): void {
    bits = nan?.name === f.NAME ? nan.bits : valueBits;
    const x = f.fromBits(bits);
    below.textContent = f.toString(f.nextDown(x));
    above.textContent = f.toString(f.nextUp(x));

    const meaning = f.isSpecial(x) ? "" : ` = ${f.toHex(x)}`;
    const hex = bits.toString(16).padStart(f.BITS / 4, "0");
    pattern.replaceChildren(`0x${hex}`, element("span", "", `${meaning}, `, element("span", "kind", f.classify(x))));
    strip.show(bits);
  }

  function show(result: Result, state: State): void {
    error.textContent = result.error;
    error.dataset.grade = result.grade;
    showDigits(shortest, result.shortest);
    showDigits(exact, result.exact, lengths.exact);
    showBits(result.bits, state);
  }
  return { root, show, hold: (state) => showBits(f.toBits(f.parse(state.text)), state) };
}
