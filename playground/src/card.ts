import type { FloatApi, FormulaApi } from "@binade/constraints";
import { errorInUlps, evaluate, exactDecimal, markDigits, ulpsText } from "@binade/true-value";
import * as q from "@binade/true-value/fraction";
import type { Fraction } from "@binade/true-value/fraction";
import { bitStrip } from "./bits.js";
import { button, element, showDigits } from "./dom.js";

const DIGITS_AT_FIRST = 260;
const LONGEST_CHOSEN_DECIMAL = 32;

/** The view of one precision. Its controls outlive each update, so that they keep the focus. */
export interface Card {
  readonly root: HTMLElement;
  show(formula: string, truth: Fraction | undefined): void;
}

/** The text of the error's badge, and its grade: half an ulp is the best that a format can promise. */
function judge<F>(f: FloatApi<F>, x: F, truth: Fraction | undefined): [text: string, grade: string] {
  if (truth === undefined) return ["", ""];
  if (!f.isFinite(x)) return [f.isNaN(x) ? "not a number" : "infinite error", "far"];

  const error = errorInUlps(f, x, truth);
  const text = `${ulpsText(error)} ulp`;
  if (!q.less(q.of(1n, 2n), q.abs(error))) return [text, "nearest"];
  return [text, q.less(q.abs(error), q.of(10n)) ? "near" : "far"];
}

/** A card for the precision `f`. It calls `choose` with the exact text of a value that the user picks. */
export function card<F>(f: FloatApi<F>, formulas: FormulaApi<F>, choose: (text: string) => void): Card {
  let x = f.ZERO;

  function pick(value: F): void {
    const decimal = exactDecimal(f, value);
    choose(decimal.length <= LONGEST_CHOSEN_DECIMAL ? decimal : f.toHex(value));
  }

  const error = element("span", "error");
  const shortest = element("p", "shortest digits");
  const exact = element("dd", "exact digits");
  const below = button("below digits", () => pick(f.nextDown(x)));
  const above = button("above digits", () => pick(f.nextUp(x)));
  const pattern = element("dd", "pattern digits");
  const strip = bitStrip(f.NAME, f.BITS, f.MANTISSA_DIGITS, (mask) => pick(f.fromBits(f.toBits(x) ^ mask)));

  const about = element("span", "about", `${f.MANTISSA_DIGITS}-bit significand`);
  const rows = { Exact: exact, Below: element("dd", "", below), Above: element("dd", "", above), Bits: pattern };
  const root = element(
    "section",
    f.BITS > 64 ? "card wide" : "card",
    element("header", "", element("h2", "", f.NAME), about, error),
    shortest,
    element("dl", "", ...Object.entries(rows).flatMap(([term, value]) => [element("dt", "term", term), value])),
    strip.root,
  );
  root.ariaLabel = f.NAME;

  function show(formula: string, truth: Fraction | undefined): void {
    x = evaluate(f, formulas, formula);

    const [text, grade] = judge(f, x, truth);
    error.textContent = text;
    error.dataset.grade = grade;

    const yardstick = f.isFinite(x) ? truth : undefined;
    showDigits(shortest, markDigits(f.toString(x), yardstick));
    showDigits(exact, markDigits(exactDecimal(f, x), yardstick), DIGITS_AT_FIRST);
    below.textContent = f.toString(f.nextDown(x));
    above.textContent = f.toString(f.nextUp(x));

    const bits = f.toBits(x);
    const meaning = f.isSpecial(x) ? "" : ` = ${f.toHex(x)}`;
    const hex = bits.toString(16).padStart(f.BITS / 4, "0");
    pattern.replaceChildren(`0x${hex}`, element("span", "", `${meaning}, ${f.classify(x)}`));
    strip.show(bits);
  }
  return { root, show };
}
