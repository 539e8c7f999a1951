// The formula is the page's whole state, and the address holds it.
import * as bf16 from "@binade/bf16";
import * as bf16Formulas from "@binade/bf16/formula";
import * as f128 from "@binade/f128";
import * as f128Formulas from "@binade/f128/formula";
import * as f16 from "@binade/f16";
import * as f16Formulas from "@binade/f16/formula";
import * as f256 from "@binade/f256";
import * as f256Formulas from "@binade/f256/formula";
import * as f32 from "@binade/f32";
import * as f32Formulas from "@binade/f32/formula";
import * as f64 from "@binade/f64";
import * as f64Formulas from "@binade/f64/formula";
import { CONSTANTS, FUNCTIONS } from "@binade/formula-language";
import { describe, evaluate, trueValue } from "@binade/true-value";
import type { Fraction } from "@binade/true-value/fraction";
import { card } from "./card.js";
import { button, element } from "./dom.js";
import { type Formula, readFormula, type Typo } from "./formula.js";
import { minifloatTable } from "./minifloats.js";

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

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const input = part("#formula") as HTMLInputElement;
const cards = [
  card(f16, f16Formulas, choose),
  card(bf16, bf16Formulas, choose),
  card(f32, f32Formulas, choose),
  card(f64, f64Formulas, choose),
  card(f128, f128Formulas, choose),
  card(f256, f256Formulas, choose),
];
const minifloats = minifloatTable();

function showTruth(truth: Fraction): string {
  const { text, isRounded } = describe(truth);
  return isRounded ? `≈\u00a0${text}` : text;
}

function showTypo(text: string, { message, nearest, start, end }: Typo): void {
  const fault = element("mark", "", text.slice(start, end) || " ");
  const excerpt = element("code", "", text.slice(0, start), fault, text.slice(end));
  part("#typo").append(excerpt, element("p", "", `${message} (character ${start + 1}).`));
  if (nearest !== undefined) part("#typo").append(element("div", "", `The nearest name is ${nearest}.`));
}

function showResults({ text, program }: Formula): void {
  const truth = trueValue(program);
  part("#reference").textContent = typeof truth === "string" ? truth : showTruth(truth);
  const fraction = typeof truth === "string" ? undefined : truth;
  for (const { show } of cards) show(text, fraction);
  minifloats.show(fraction, evaluate(f256, f256Formulas, text));
}

function update(): void {
  const formula = readFormula(input.value);
  const hasTypo = "message" in formula;
  part("#typo").replaceChildren();
  if (hasTypo) showTypo(input.value, formula);
  else showResults(formula);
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
part("#minifloats").append(minifloats.root);
part("#constants").append(CONSTANTS.join(" "));
part("#functions").append([...FUNCTIONS.keys()].join(" "));
readAddress();
