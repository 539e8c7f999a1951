import { CONSTANTS, FUNCTIONS } from "@binade/formula-language";
import { readAddress, watchEdits, writeAddress } from "./address.js";
import { calculator } from "./calculator.js";
import { card } from "./card.js";
import { button, element, showDigits, withRoomFor } from "./dom.js";
import { readFormula } from "./formula.js";
import { minifloatTable } from "./minifloats.js";
import { patternHint } from "./patterns.js";
import { PRECISIONS, type State } from "./precisions.js";
import type { Report } from "./report.js";
import { explain } from "./typo.js";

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

/** 80 digits, and what may stand around them. */
const REFERENCE_LENGTH = 92;

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const input = part("#formula") as HTMLInputElement;
const cards = PRECISIONS.map((f) => card(f, pick));
const minifloats = minifloatTable();
const calculate = calculator(showReport);
const endEdit = watchEdits(input, (isNewStep) => {
  show({ text: input.value });
  writeAddress(state, isNewStep);
});

let state: State = { text: "" };

function showReport(report: Report | undefined): void {
  part("main").ariaBusy = "false";
  if (report === undefined) {
    part("main").inert = true;
    part("#typo").replaceChildren(element("p", "", "This browser could not work the formula out."));
    return;
  }
  showDigits(part("#reference"), report.truth.headline);
  part("#remark").textContent = report.truth.remark;
  cards.forEach((each, index) => each.show(report.results[index], state));
  minifloats.show(report);
}

function show(next: State, isPicked = false): void {
  state = next;
  if (input.value !== state.text) input.value = state.text;
  const formula = readFormula(state.text);
  const isValid = typeof formula === "string";

  // A hint or a long remark may go when a bit is picked. Its room stays, so that the cards do not move.
  for (const block of [part("body > header"), part(".summary")]) {
    block.style.minHeight = isPicked ? `${block.getBoundingClientRect().height}px` : "";
  }
  part("#hint").replaceChildren(...(isPicked ? [] : patternHint(state.text, isValid, choose)));
  part("#typo").replaceChildren(...(isValid ? [] : explain(state.text, formula)));
  input.ariaInvalid = String(!isValid);
  part("main").inert = !isValid;
  part("main").ariaBusy = String(isValid);
  calculate(isValid ? formula : undefined);
}

/** Takes a step that Back can undo. */
function choose(next: State, isPicked = false): void {
  endEdit();
  show(next, isPicked);
  writeAddress(state, true);
}

/** Takes the step of a click on a card. */
function pick(next: State): void {
  choose(next, true);
  for (const { hold } of cards) hold(next);
}

function followAddress(): void {
  endEdit();
  show(readAddress() ?? { text: EXAMPLES[0] });
}

addEventListener("hashchange", followAddress);

part("#examples").append(...EXAMPLES.map((text) => button("", () => choose({ text }), text)));
part("#remark").before(withRoomFor(REFERENCE_LENGTH, "p", part("#reference")));
part("#cards").append(...cards.map(({ root }) => root));
part("#minifloats").append(minifloats.root);
part("#constants").append(CONSTANTS.join(" "));
part("#functions").append([...FUNCTIONS.keys()].join(" "));
followAddress();
