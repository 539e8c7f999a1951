import { badArgument, wrongType } from "@binade/constraints/internal";

/** Throws unless `value`, which `operation` calls `role`, is a `number` and an integer. */
export function requireInteger(operation: string, role: string, value: number): void {
  if (Number.isInteger(value)) return;
  if (typeof value !== "number") throw wrongType(operation, `${role} as a number`, value);
  throw badArgument(operation, role, value, "an integer");
}

/** `n`, with -0 as 0. It throws unless `n` is a signed 32-bit integer. */
export function checkInt32(operation: string, role: string, n: number): number {
  return typeof n === "number" && (n | 0) === n ? n | 0 : refuseInt32(operation, role, n);
}

function refuseInt32(operation: string, role: string, n: number): never {
  requireInteger(operation, role, n);
  throw badArgument(operation, role, n, "a signed 32-bit integer");
}
