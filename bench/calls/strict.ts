import type { StrictConstraint } from "@binade/constraints";
import type { Api, Arguments, Call, Exports } from "./call.js";
import scalarCalls from "./main.js";

function isConstraint(value: unknown): value is StrictConstraint<unknown, unknown> {
  return typeof value === "object" && value !== null && "~definition" in value;
}

function constraintCalls(name: string, constraint: StrictConstraint<unknown, unknown>): Call[] {
  const args: Arguments = (x) => [constraint.clamp(x)];
  const methods = Object.entries(constraint).filter(([, member]) => typeof member === "function");
  return methods.map(([method, run]) => ({
    name: `${name}.${method}`,
    run,
    args,
    count: 1,
    isHeavy: /parse/i.test(method),
  }));
}

/** The calls of `./strict`, and of its constraints' methods. */
export default function strictCalls(entries: Record<string, Exports>, other: Api): Call[] {
  const ofConstraints = Object.entries(entries.strict).flatMap(([name, value]) =>
    isConstraint(value) ? constraintCalls(name, value) : [],
  );
  return [...ofConstraints, ...scalarCalls(entries, other, entries.strict)];
}
