import { badArgument, wrongType } from "@binade/constraints/internal";

/** Throws unless `value`, which `operation` calls `role`, is a `number` and an integer. */
export function requireInteger(operation: string, role: string, value: number): void {
  if (Number.isInteger(value)) return;
  if (typeof value !== "number") throw wrongType(operation, `${role} as a number`, value);
  throw badArgument(operation, role, value, "an integer");
}
