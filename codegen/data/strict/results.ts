import { CATALOGUE } from "../../catalogue/index.js";
import { axesOf, type Operation, resultOf } from "../../catalogue/operation.js";

/** A union of string literals, as source text. */
export function unionOf(members: readonly string[]): string {
  return members.map((member) => JSON.stringify(member)).join(" | ") || "never";
}

/** The part of an operation's table below `cell`, as source text. */
function tableOf(operation: Operation, cell: string[]): string {
  const regions = axesOf(operation).at(cell.length);
  if (regions === undefined) return unionOf(resultOf(operation, cell));
  return `{ ${regions.map((region) => `"${region}": ${tableOf(operation, [...cell, region])}`).join("; ")} }`;
}

/** Each operation's table of result types. */
export default function results(): unknown {
  return CATALOGUE.map((operation) => ({ name: operation.name, table: tableOf(operation, []) }));
}
