import type { Program, Vocabulary } from "@binade/formula-language";
import type { Boundary, Operation } from "./plan.js";

/** A kind of value that formulas compute with. `calc`, `formula` and `tryFormula` of each entry are made from one. */
export interface Kind {
  readonly vocabulary: Vocabulary;
  /** Converts a value that `calc` interpolates. */
  readonly convert: (value: unknown) => unknown;
  /** Checks the arguments of a function of these parameters. */
  readonly admitting: (parameters: readonly string[]) => Boundary["admit"];
  /** The function that `program` stands for. Those of `calc` have no named `parameters`. */
  readonly build: (program: Program, boundary: Boundary, parameters?: readonly string[]) => Operation;
}
