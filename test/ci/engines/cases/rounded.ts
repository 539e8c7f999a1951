import { type Case, errors, table } from "../table.js";
import { CASES as MAIN } from "./main.js";

export const CALLS = () => 60;

export const CASES = new Map<string, Case>([
  ...Array.from(MAIN, ([name, { draw }]) => [name, { draw: (d) => [...draw(d), d.rounding()] }]),
  ...table(errors),
]);
