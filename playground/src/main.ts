// The formula is the page's whole state, and the address holds it.
import * as bf16 from "@binade/bf16";
import * as f128 from "@binade/f128";
import * as f16 from "@binade/f16";
import * as f256 from "@binade/f256";
import * as f32 from "@binade/f32";
import * as f64 from "@binade/f64";
import { card } from "./card.js";
import { layOut } from "./decimal.js";
import { button, element } from "./dom.js";
import { parseFormula, Typo } from "./formula.js";
import { type Fraction, fromText, sub, toScientific } from "./fraction.js";
import { trueValue } from "./reference.js";
import { CONSTANTS, FUNCTIONS } from "./vocabulary.js";

const EXAMPLES = [
  "0.1 + 0.2",
  "sin(1e22)",
  "16777217",
  "1 / 3",
  "(1 + 1e-10) - 1",
  "exp(PI * sqrt(163))",
  "sqrt(2)^2 - 2",
  "gamma(171.5)",
  "MAX",
];
const REFERENCE_DIGITS = 80;

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const input = part("#formula") as HTMLInputElement;
const cards = [
  card(f16, choose),
  card(bf16, choose),
  card(f32, choose),
  card(f64, choose),
  card(f128, choose),
  card(f256, choose),
];

function describe(truth: Fraction): string {
  const text = layOut(toScientific(truth, REFERENCE_DIGITS));
  return sub(fromText(text), truth).top === 0n ? text : `≈\u00a0${text}`;
}

function showTypo(text: string, { message, start, length }: Typo): void {
  const fault = element("mark", "", text.slice(start, start + length) || " ");
  const excerpt = element("code", "", text.slice(0, start), fault, text.slice(start + length));
  part("#typo").replaceChildren(excerpt, element("p", "", `${message} (character ${start + 1}).`));
}

function update(): void {
  part("#typo").replaceChildren();
  try {
    const formula = parseFormula(input.value);
    const truth = trueValue(formula);
    part("#reference").textContent = typeof truth === "string" ? truth : describe(truth);
    for (const { show } of cards) show(formula, typeof truth === "string" ? undefined : truth);
  } catch (error) {
    if (!(error instanceof Typo)) throw error;
    showTypo(input.value, error);
  }
  const hasTypo = part("#typo").hasChildNodes();
  input.ariaInvalid = String(hasTypo);
  part("main").inert = hasTypo;
}

const addressOf = (text: string): string => `#${new URLSearchParams({ q: text })}`;

function readAddress(): void {
  const text = new URLSearchParams(location.hash.slice(1)).get("q") ?? EXAMPLES[0];
  input.value = text.slice(0, input.maxLength);
  update();
}

/** Takes a step that Back can undo. */
function choose(text: string): void {
  if (text === input.value) return;
  history.pushState(null, "", addressOf(text));
  readAddress();
}

input.addEventListener("input", () => {
  update();
  history.replaceState(null, "", addressOf(input.value));
});
addEventListener("hashchange", readAddress);

part("#examples").append(...EXAMPLES.map((text) => button("", () => choose(text), text)));
part("#cards").append(...cards.map(({ root }) => root));
part("#constants").append(CONSTANTS.join(" "));
part("#functions").append(FUNCTIONS.join(" "));
readAddress();
