import type { Separators } from "@binade/constraints";
import { badArgument, wrongType } from "@binade/constraints/internal";

/** Throws unless `separator` is one character that is no other part of a number. */
function checkSeparator(operation: string, name: string, separator: unknown): void {
  if (typeof separator !== "string") throw wrongType(operation, `a string for ${name}`, separator);
  if (separator === "." || separator === ",") return;
  if (separator.length !== 1 || /[\da-z+\-−∞]/i.test(separator)) {
    throw badArgument(operation, name, separator, "one character that is not a digit, a letter or a sign");
  }
}

/** The decimal separator that `separators` give or imply, once both are checked. An empty `group` stands for none. */
export function decimalSeparator(operation: string, separators: Separators): string {
  const { group = "", decimal = group === "." ? "," : "." } = separators;
  checkSeparator(operation, "decimal", decimal);
  if (group !== "") checkSeparator(operation, "group", group);
  return decimal;
}
