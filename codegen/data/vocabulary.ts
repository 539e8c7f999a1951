import { FORMULA_CONSTANTS, FORMULA_FUNCTIONS } from "../catalogue/vocabulary.js";

/** The names that a formula can use, and the functions that it writes as comparisons. */
export default function vocabulary(): Record<string, readonly unknown[]> {
  return {
    constants: FORMULA_CONSTANTS,
    functions: FORMULA_FUNCTIONS.map((each) => ({ withSign: false, ...each })),
    comparisons: ["eq", "ne", "lt", "le", "gt", "ge"],
  };
}
